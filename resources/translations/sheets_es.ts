<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Sheets</name>
    <message>
      <source>Summary</source>
      <extracomment>job</extracomment>
      <translation>Resumen</translation>
    </message>
    <message>
      <source>Broken down at {place}</source>
      <extracomment>assignments</extracomment>
      <translation>Averiado en {place}</translation>
    </message>
    <message>
      <source>Ends {time}</source>
      <extracomment>assignments</extracomment>
      <translation>Termina {time}</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <extracomment>assignments</extracomment>
      <translation>Vehículo</translation>
    </message>
    <message>
      <source>Driver and contact</source>
      <extracomment>assignments</extracomment>
      <translation>Conductor y contacto</translation>
    </message>
    <message>
      <source>Report to</source>
      <extracomment>assignments</extracomment>
      <translation>Presentarse en</translation>
    </message>
    <message>
      <source>Assignment</source>
      <extracomment>assignments</extracomment>
      <translation>Asignación</translation>
    </message>
    <message>
      <source>Assignment list</source>
      <extracomment>assignments</extracomment>
      <translation>Lista de asignaciones</translation>
    </message>
    <message>
      <source>Vehicles without orders</source>
      <extracomment>assignments</extracomment>
      <translation>Vehículos sin órdenes</translation>
    </message>
    <message>
      <source>NEW SHEET</source>
      <extracomment>assignments</extracomment>
      <translation>HOJA NUEVA</translation>
    </message>
    <message>
      <source>No more orders.</source>
      <extracomment>assignments</extracomment>
      <translation>No hay más órdenes.</translation>
    </message>
    <message>
      <source>Earlier sheets for this vehicle no longer hold. Wait for word from the coordinator.</source>
      <extracomment>driver</extracomment>
      <translation>Las hojas anteriores de este vehículo ya no son válidas. Espere instrucciones del coordinador.</translation>
    </message>
    <message>
      <source>Arrive by</source>
      <extracomment>driver</extracomment>
      <translation>Llegar para</translation>
    </message>
    <message>
      <source>Driver's orders and waybill</source>
      <extracomment>driver</extracomment>
      <translation>Órdenes del conductor y carta de porte</translation>
    </message>
    <message>
      <source>You are at</source>
      <extracomment>driver</extracomment>
      <translation>Usted está en</translation>
    </message>
    <message>
      <source>Go on at</source>
      <extracomment>driver</extracomment>
      <translation>Continuar a las</translation>
    </message>
    <message>
      <source>Carry on to</source>
      <extracomment>driver</extracomment>
      <translation>Continuar hacia</translation>
    </message>
    <message>
      <source>Closures to know of</source>
      <extracomment>driver</extracomment>
      <translation>Cierres que debe conocer</translation>
    </message>
    <message>
      <source>Loaded by</source>
      <extracomment>driver</extracomment>
      <translation>Cargado por</translation>
    </message>
    <message>
      <source>Carried by</source>
      <extracomment>driver</extracomment>
      <translation>Transportado por</translation>
    </message>
    <message>
      <source>Received by</source>
      <extracomment>driver</extracomment>
      <translation>Recibido por</translation>
    </message>
    <message>
      <source>Type</source>
      <extracomment>driver</extracomment>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Plate</source>
      <extracomment>driver</extracomment>
      <translation>Matrícula</translation>
    </message>
    <message>
      <source>Driver</source>
      <extracomment>driver</extracomment>
      <translation>Conductor</translation>
    </message>
    <message>
      <source>Contact</source>
      <extracomment>driver</extracomment>
      <translation>Contacto</translation>
    </message>
    <message>
      <source>Stops before number {number} are done.</source>
      <extracomment>driver</extracomment>
      <translation>Las paradas anteriores a la n.º {number} ya están hechas.</translation>
    </message>
    <message>
      <source>Aboard now: {cargo}</source>
      <extracomment>driver</extracomment>
      <translation>Ahora a bordo: {cargo}</translation>
    </message>
    <message>
      <source>Revision {number}</source>
      <extracomment>head</extracomment>
      <translation>Revisión {number}</translation>
    </message>
    <message>
      <source>Printed {time}</source>
      <extracomment>head</extracomment>
      <translation>Impreso el {time}</translation>
    </message>
    <message>
      <source>Operational period: {start} to {end}</source>
      <extracomment>head</extracomment>
      <translation>Período operativo: {start} – {end}</translation>
    </message>
    <message>
      <source>Unnamed incident</source>
      <extracomment>head</extracomment>
      <translation>Incidente sin nombre</translation>
    </message>
    <message>
      <source>Revision {number}, replaces revision {old}</source>
      <extracomment>head</extracomment>
      <translation>Revisión {number}, sustituye a la revisión {old}</translation>
    </message>
    <message>
      <source>Page {page} of {pages}</source>
      <extracomment>head</extracomment>
      <translation>Página {page} de {pages}</translation>
    </message>
    <message>
      <source>OUT OF DATE: the situation has changed since this plan was made</source>
      <extracomment>head</extracomment>
      <translation>DESACTUALIZADO: la situación ha cambiado desde que se hizo este plan</translation>
    </message>
    <message>
      <source>SUPERSEDED: there is a later plan</source>
      <extracomment>head</extracomment>
      <translation>SUSTITUIDO: hay un plan posterior</translation>
    </message>
    <message>
      <source>CHECK BEFORE USE: this plan cannot be carried out as it stands</source>
      <extracomment>head</extracomment>
      <translation>REVISAR ANTES DE USAR: este plan no puede cumplirse tal como está</translation>
    </message>
    <message>
      <source>hours and minutes after the start</source>
      <extracomment>head</extracomment>
      <translation>horas y minutos desde el inicio</translation>
    </message>
    <message>
      <source>Open a field hospital at {place}, to treat from {time}</source>
      <extracomment>hospital</extracomment>
      <translation>Abrir un hospital de campaña en {place}, que atienda desde {time}</translation>
    </message>
    <message>
      <source>Reinforce {place} from {time}</source>
      <extracomment>hospital</extracomment>
      <translation>Reforzar {place} desde {time}</translation>
    </message>
    <message>
      <source>Arrivals</source>
      <extracomment>hospital</extracomment>
      <translation>Llegadas</translation>
    </message>
    <message>
      <source>Sent on</source>
      <extracomment>hospital</extracomment>
      <translation>Derivados</translation>
    </message>
    <message>
      <source>Can treat</source>
      <extracomment>hospital</extracomment>
      <translation>Capacidad</translation>
    </message>
    <message>
      <source>Treated</source>
      <extracomment>hospital</extracomment>
      <translation>Atendidos</translation>
    </message>
    <message>
      <source>Queue</source>
      <extracomment>hospital</extracomment>
      <translation>En espera</translation>
    </message>
    <message>
      <source>Time</source>
      <extracomment>hospital</extracomment>
      <translation>Hora</translation>
    </message>
    <message>
      <source>Treatment and expected queue</source>
      <extracomment>hospital</extracomment>
      <translation>Atención y espera prevista</translation>
    </message>
    <message>
      <source>From {place}: the staff and equipment to treat {cargo} every {minutes} min</source>
      <extracomment>hospital</extracomment>
      <translation>Desde {place}: personal y equipo para atender {cargo} cada {minutes} min</translation>
    </message>
    <message>
      <source>Figures are for each {minutes} min, until the next row. Arrivals include those found here.</source>
      <extracomment>hospital</extracomment>
      <translation>Cifras por cada {minutes} min, hasta la fila siguiente. Las llegadas incluyen a los heridos hallados aquí.</translation>
    </message>
    <message>
      <source>{name} (casualties)</source>
      <extracomment>parts</extracomment>
      <translation>{name} (heridos)</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>parts</extracomment>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Signature</source>
      <extracomment>parts</extracomment>
      <translation>Firma</translation>
    </message>
    <message>
      <source>Date and time</source>
      <extracomment>parts</extracomment>
      <translation>Fecha y hora</translation>
    </message>
    <message>
      <source>All of it stays here, unless it is to be passed to another vehicle.</source>
      <extracomment>site</extracomment>
      <translation>Todo se queda aquí, salvo lo que deba pasarse a otro vehículo.</translation>
    </message>
    <message>
      <source>Site sheet</source>
      <extracomment>site</extracomment>
      <translation>Hoja del sitio</translation>
    </message>
    <message>
      <source>Unloaded</source>
      <extracomment>site</extracomment>
      <translation>Descargado</translation>
    </message>
    <message>
      <source>Of which stays</source>
      <extracomment>site</extracomment>
      <translation>De ello, se queda</translation>
    </message>
    <message>
      <source>Of which passed on</source>
      <extracomment>site</extracomment>
      <translation>De ello, se transborda</translation>
    </message>
    <message>
      <source>Loaded</source>
      <extracomment>site</extracomment>
      <translation>Cargado</translation>
    </message>
    <message>
      <source>Handed out or treated</source>
      <extracomment>site</extracomment>
      <translation>Repartido o atendido</translation>
    </message>
    <message>
      <source>Ready by</source>
      <extracomment>site</extracomment>
      <translation>Listo para</translation>
    </message>
    <message>
      <source>Pass {amount} to {vehicle} (loads {time})</source>
      <extracomment>site</extracomment>
      <translation>Pasar {amount} a {vehicle} (carga {time})</translation>
    </message>
    <message>
      <source>{amount} from {vehicle}</source>
      <extracomment>site</extracomment>
      <translation>{amount} de {vehicle}</translation>
    </message>
    <message>
      <source>Position</source>
      <extracomment>site</extracomment>
      <translation>Posición</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>site</extracomment>
      <translation>Descripción</translation>
    </message>
    <message>
      <source>Totals</source>
      <extracomment>site</extracomment>
      <translation>Totales</translation>
    </message>
    <message>
      <source>Coming from</source>
      <extracomment>site</extracomment>
      <translation>Procedencia</translation>
    </message>
    <message>
      <source>Going to</source>
      <extracomment>site</extracomment>
      <translation>Destino</translation>
    </message>
    <message>
      <source>Loads to have ready</source>
      <extracomment>site</extracomment>
      <translation>Cargas que preparar</translation>
    </message>
    <message>
      <source>Unloaded: {cargo}</source>
      <extracomment>site</extracomment>
      <translation>Descargado: {cargo}</translation>
    </message>
    <message>
      <source>Loaded: {cargo}</source>
      <extracomment>site</extracomment>
      <translation>Cargado: {cargo}</translation>
    </message>
    <message>
      <source>Already done</source>
      <extracomment>site</extracomment>
      <translation>Ya hecho</translation>
    </message>
    <message>
      <source>Qty</source>
      <extracomment>site</extracomment>
      <translation>Cant.</translation>
    </message>
    <message>
      <source>Stays here: {amount}</source>
      <extracomment>site</extracomment>
      <translation>Se queda aquí: {amount}</translation>
    </message>
    <message>
      <source>Due by</source>
      <extracomment>site</extracomment>
      <translation>A más tardar</translation>
    </message>
    <message>
      <source>Received</source>
      <extracomment>site</extracomment>
      <translation>Recibido</translation>
    </message>
    <message>
      <source>Short</source>
      <extracomment>site</extracomment>
      <translation>Faltante</translation>
    </message>
    <message>
      <source>Damaged</source>
      <extracomment>site</extracomment>
      <translation>Dañado</translation>
    </message>
    <message>
      <source>Initials</source>
      <extracomment>site</extracomment>
      <translation>Iniciales</translation>
    </message>
    <message>
      <source>No more vehicles are due.</source>
      <extracomment>site</extracomment>
      <translation>No se esperan más vehículos.</translation>
    </message>
    <message>
      <source>In charge of the site</source>
      <extracomment>site</extracomment>
      <translation>Responsable del sitio</translation>
    </message>
    <message>
      <source>Checked by</source>
      <extracomment>site</extracomment>
      <translation>Revisado por</translation>
    </message>
    <message>
      <source>BROKEN DOWN</source>
      <extracomment>site</extracomment>
      <translation>AVERIADO</translation>
    </message>
    <message>
      <source>Unload first, then load. Do not leave early: other vehicles and closures depend on it.</source>
      <extracomment>stops</extracomment>
      <translation>Primero descargue y luego cargue. No salga antes de hora: los horarios cuentan con otros vehículos y con los cierres.</translation>
    </message>
    <message>
      <source>{distance} in all: {roads}</source>
      <extracomment>stops</extracomment>
      <translation>{distance} en total: {roads}</translation>
    </message>
    <message>
      <source>Stay until</source>
      <extracomment>stops</extracomment>
      <translation>Esperar hasta</translation>
    </message>
    <message>
      <source>Hand {amount} over to {vehicle} (loads {time})</source>
      <extracomment>stops</extracomment>
      <translation>Entregar {amount} a {vehicle} (carga {time})</translation>
    </message>
    <message>
      <source>Take {amount} over from {vehicle} (due {time})</source>
      <extracomment>stops</extracomment>
      <translation>Recibir {amount} de {vehicle} (llega {time})</translation>
    </message>
    <message>
      <source>Arrived</source>
      <extracomment>stops</extracomment>
      <translation>Ha llegado</translation>
    </message>
    <message>
      <source>No.</source>
      <extracomment>stops</extracomment>
      <translation>N.º</translation>
    </message>
    <message>
      <source>Place</source>
      <extracomment>stops</extracomment>
      <translation>Lugar</translation>
    </message>
    <message>
      <source>Action</source>
      <extracomment>stops</extracomment>
      <translation>Acción</translation>
    </message>
    <message>
      <source>Weight</source>
      <extracomment>stops</extracomment>
      <translation>Peso</translation>
    </message>
    <message>
      <source>Actual time, qty</source>
      <extracomment>stops</extracomment>
      <translation>Hora, cant. reales</translation>
    </message>
    <message>
      <source>Stops</source>
      <extracomment>stops</extracomment>
      <translation>Paradas</translation>
    </message>
    <message>
      <source>Aboard: {cargo}</source>
      <extracomment>stops</extracomment>
      <translation>A bordo: {cargo}</translation>
    </message>
    <message>
      <source>Empty</source>
      <extracomment>stops</extracomment>
      <translation>Vacío</translation>
    </message>
    <message>
      <source>As reported from the field</source>
      <extracomment>stops</extracomment>
      <translation>Según el aviso desde el terreno</translation>
    </message>
    <message>
      <source>Done, {time}</source>
      <extracomment>stops</extracomment>
      <translation>Hecho, {time}</translation>
    </message>
    <message>
      <source>NO OPEN WAY to the next stop. Ask the coordinator.</source>
      <extracomment>stops</extracomment>
      <translation>NO HAY VÍA ABIERTA a la siguiente parada. Consulte al coordinador.</translation>
    </message>
    <message>
      <source>Done</source>
      <extracomment>stops</extracomment>
      <translation>Hecho</translation>
    </message>
    <message>
      <source>Leave</source>
      <extracomment>stops</extracomment>
      <translation>Salir</translation>
    </message>
    <message>
      <source>Wait</source>
      <extracomment>stops</extracomment>
      <translation>Esperar</translation>
    </message>
    <message>
      <source>Expected {time}</source>
      <extracomment>stops</extracomment>
      <translation>Llegada prevista {time}</translation>
    </message>
    <message>
      <source>Unload</source>
      <extracomment>stops</extracomment>
      <translation>Descargar</translation>
    </message>
    <message>
      <source>Load</source>
      <extracomment>stops</extracomment>
      <translation>Cargar</translation>
    </message>
    <message>
      <source>Stay here until your next order.</source>
      <extracomment>stops</extracomment>
      <translation>Quédese aquí hasta nueva orden.</translation>
    </message>
    <message>
      <source>Vehicles with orders: {used} of {fleet}.</source>
      <extracomment>summary</extracomment>
      <translation>Vehículos con órdenes: {used} de {fleet}.</translation>
    </message>
    <message>
      <source>{hours} h {minutes} min</source>
      <extracomment>summary</extracomment>
      <translation>{hours} h {minutes} min</translation>
    </message>
    <message>
      <source>Found</source>
      <extracomment>summary</extracomment>
      <translation>Hallados</translation>
    </message>
    <message>
      <source>Share</source>
      <extracomment>summary</extracomment>
      <translation>Porcentaje</translation>
    </message>
    <message>
      <source>Casualties</source>
      <extracomment>summary</extracomment>
      <translation>Heridos</translation>
    </message>
    <message>
      <source>Needed</source>
      <extracomment>summary</extracomment>
      <translation>Necesario</translation>
    </message>
    <message>
      <source>Handed out</source>
      <extracomment>summary</extracomment>
      <translation>Repartido</translation>
    </message>
    <message>
      <source>Goods</source>
      <extracomment>summary</extracomment>
      <translation>Suministros</translation>
    </message>
    <message>
      <source>How far this is from the best possible plan is not known.</source>
      <extracomment>summary</extracomment>
      <translation>No se sabe cuánto dista del mejor plan posible.</translation>
    </message>
    <message>
      <source>No plan can cut the waiting, weighted by priority, by more than {gap}.</source>
      <extracomment>summary</extracomment>
      <translation>Ningún plan puede reducir la espera, ponderada por prioridad, en más del {gap}.</translation>
    </message>
    <message>
      <source>This is the best possible plan.</source>
      <extracomment>summary</extracomment>
      <translation>Este es el mejor plan posible.</translation>
    </message>
    <message>
      <source>{hours} h</source>
      <extracomment>summary</extracomment>
      <translation>{hours} h</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <extracomment>summary</extracomment>
      <translation>{minutes} min</translation>
    </message>
    <message>
      <source>Mean wait</source>
      <extracomment>summary</extracomment>
      <translation>Espera media</translation>
    </message>
    <message>
      <source>Longest wait</source>
      <extracomment>summary</extracomment>
      <translation>Espera máxima</translation>
    </message>
    <message>
      <source>Half met by</source>
      <extracomment>summary</extracomment>
      <translation>Mitad cubierta</translation>
    </message>
    <message>
      <source>Last hand-out</source>
      <extracomment>summary</extracomment>
      <translation>Último reparto</translation>
    </message>
    <message>
      <source>Why, and where</source>
      <extracomment>summary</extracomment>
      <translation>Por qué y dónde</translation>
    </message>
    <message>
      <source>Shortfalls when the plan ends</source>
      <extracomment>summary</extracomment>
      <translation>Carencias al terminar el plan</translation>
    </message>
    <message>
      <source>Busy nearest to {place}: {vehicles}</source>
      <extracomment>summary</extracomment>
      <translation>Ocupados más cerca de {place}: {vehicles}</translation>
    </message>
    <message>
      <source>Coordinator's summary</source>
      <extracomment>summary</extracomment>
      <translation>Resumen del coordinador</translation>
    </message>
    <message>
      <source>Field-hospital orders</source>
      <extracomment>summary</extracomment>
      <translation>Órdenes para hospitales de campaña</translation>
    </message>
    <message>
      <source>Prepared by</source>
      <extracomment>summary</extracomment>
      <translation>Preparado por</translation>
    </message>
    <message>
      <source>Approved by</source>
      <extracomment>summary</extracomment>
      <translation>Aprobado por</translation>
    </message>
    <message>
      <source>Set down to wait at {place}, {time}: {cargo}</source>
      <extracomment>summary</extracomment>
      <translation>Dejados a la espera en {place}, {time}: {cargo}</translation>
    </message>
    <message>
      <source>This takes what is done or pinned as given.</source>
      <extracomment>summary</extracomment>
      <translation>Lo ya hecho o fijado se da por sentado.</translation>
    </message>
    <message>
      <source>In all, the hospitals can treat at most {most} of {needed}.</source>
      <extracomment>summary</extracomment>
      <translation>En total, los hospitales pueden atender como máximo a {most} de {needed}.</translation>
    </message>
    <message>
      <source>In all, there is stock for {most} of the {needed} needed.</source>
      <extracomment>summary</extracomment>
      <translation>En total, hay existencias para {most} de los {needed} necesarios.</translation>
    </message>
    <message>
      <source>Still there when the plan ends: {cargo}</source>
      <extracomment>summary</extracomment>
      <translation>Sigue allí al terminar el plan: {cargo}</translation>
    </message>
    <message>
      <source>{distance} km</source>
      <extracomment>sketch</extracomment>
      <translation>{distance} km</translation>
    </message>
    <message>
      <source>N</source>
      <extracomment>sketch</extracomment>
      <translation>N</translation>
    </message>
    <message>
      <source>{name}, revision {number}</source>
      <extracomment>radio</extracomment>
      <translation>{name}, revisión {number}</translation>
    </message>
    <message>
      <source>{amount} for {vehicle}</source>
      <extracomment>radio</extracomment>
      <translation>{amount} para {vehicle}</translation>
    </message>
    <message>
      <source>At {place}</source>
      <extracomment>radio</extracomment>
      <translation>En {place}</translation>
    </message>
    <message>
      <source>Unload {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>Descargar {cargo}</translation>
    </message>
    <message>
      <source>Load {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>Cargar {cargo}</translation>
    </message>
    <message>
      <source>Leave {time}</source>
      <extracomment>radio</extracomment>
      <translation>Salida {time}</translation>
    </message>
    <message>
      <source>an estimated link</source>
      <extracomment>radio</extracomment>
      <translation>un enlace estimado</translation>
    </message>
    <message>
      <source>Stay at {place} until {time}</source>
      <extracomment>radio</extracomment>
      <translation>Quedarse en {place} hasta {time}</translation>
    </message>
    <message>
      <source>{place} by {time} via {roads}</source>
      <extracomment>radio</extracomment>
      <translation>{place} para {time} por {roads}</translation>
    </message>
    <message>
      <source>{place} by {time}</source>
      <extracomment>radio</extracomment>
      <translation>{place} para {time}</translation>
    </message>
    <message>
      <source>{vehicle} brings {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>{vehicle} trae {cargo}</translation>
    </message>
    <message>
      <source>{vehicle} takes {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>{vehicle} se lleva {cargo}</translation>
    </message>
    <message>
      <source>{amount} to {place}, then on to {final}</source>
      <extracomment>wording</extracomment>
      <translation>{amount} a {place}, y de allí a {final}</translation>
    </message>
    <message>
      <source>{amount} to {place}</source>
      <extracomment>wording</extracomment>
      <translation>{amount} a {place}</translation>
    </message>
    <message>
      <source>By rail</source>
      <extracomment>wording</extracomment>
      <translation>Por tren</translation>
    </message>
    <message>
      <source>By water</source>
      <extracomment>wording</extracomment>
      <translation>Por agua</translation>
    </message>
    <message>
      <source>Fly</source>
      <extracomment>wording</extracomment>
      <translation>En vuelo</translation>
    </message>
    <message>
      <source>{road} (ESTIMATE: no known road)</source>
      <extracomment>wording</extracomment>
      <translation>{road} (ESTIMACIÓN: sin camino conocido)</translation>
    </message>
    <message>
      <source>between {start} and {end}</source>
      <extracomment>wording</extracomment>
      <translation>entre {start} y {end}</translation>
    </message>
    <message>
      <source>going from {start} to {end}</source>
      <extracomment>wording</extracomment>
      <translation>en sentido de {start} a {end}</translation>
    </message>
    <message>
      <source>north</source>
      <extracomment>wording</extracomment>
      <translation>al norte</translation>
    </message>
    <message>
      <source>north-east</source>
      <extracomment>wording</extracomment>
      <translation>al noreste</translation>
    </message>
    <message>
      <source>east</source>
      <extracomment>wording</extracomment>
      <translation>al este</translation>
    </message>
    <message>
      <source>south-east</source>
      <extracomment>wording</extracomment>
      <translation>al sureste</translation>
    </message>
    <message>
      <source>south</source>
      <extracomment>wording</extracomment>
      <translation>al sur</translation>
    </message>
    <message>
      <source>south-west</source>
      <extracomment>wording</extracomment>
      <translation>al suroeste</translation>
    </message>
    <message>
      <source>west</source>
      <extracomment>wording</extracomment>
      <translation>al oeste</translation>
    </message>
    <message>
      <source>north-west</source>
      <extracomment>wording</extracomment>
      <translation>al noroeste</translation>
    </message>
    <message>
      <source>, </source>
      <extracomment>wording</extracomment>
      <translation>, </translation>
    </message>
    <message>
      <source>Road</source>
      <extracomment>wording</extracomment>
      <translation>Carretera</translation>
    </message>
    <message>
      <source>to {place}</source>
      <extracomment>wording</extracomment>
      <translation>hasta {place}</translation>
    </message>
    <message>
      <source>SLOW</source>
      <extracomment>wording</extracomment>
      <translation>LENTO</translation>
    </message>
    <message>
      <source>CLOSED</source>
      <extracomment>wording</extracomment>
      <translation>CERRADO</translation>
    </message>
    <message>
      <source>from {time}</source>
      <extracomment>wording</extracomment>
      <translation>desde {time}</translation>
    </message>
    <message>
      <source>until {time}</source>
      <extracomment>wording</extracomment>
      <translation>hasta {time}</translation>
    </message>
    <message>
      <source>hazard zone {name}</source>
      <extracomment>wording</extracomment>
      <translation>zona de peligro {name}</translation>
    </message>
    <message>
      <source>No stock</source>
      <extracomment>shortfalls</extracomment>
      <translation>Sin existencias</translation>
    </message>
    <message>
      <source>There is no stock of it that can be drawn on.</source>
      <extracomment>shortfalls</extracomment>
      <translation>No hay existencias de las que disponer.</translation>
    </message>
    <message>
      <source>No hospital</source>
      <extracomment>shortfalls</extracomment>
      <translation>Sin hospital</translation>
    </message>
    <message>
      <source>No hospital treats their class after they are found.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Ningún hospital atiende su categoría una vez hallados.</translation>
    </message>
    <message>
      <source>No vehicle can carry it</source>
      <extracomment>shortfalls</extracomment>
      <translation>Ningún vehículo adecuado</translation>
    </message>
    <message>
      <source>No vehicle in the fleet can carry it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Ningún vehículo de la flota puede transportarlo.</translation>
    </message>
    <message>
      <source>No vehicle in the fleet can carry them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Ningún vehículo de la flota puede transportarlos.</translation>
    </message>
    <message>
      <source>No open way</source>
      <extracomment>shortfalls</extracomment>
      <translation>Sin vía abierta</translation>
    </message>
    <message>
      <source>No open way leads here from a stock, for the vehicles that can carry it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Ninguna vía abierta llega aquí desde un almacén para los vehículos que pueden transportarlo.</translation>
    </message>
    <message>
      <source>No open way leads from here to a hospital, for the vehicles that can carry them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Ninguna vía abierta va de aquí a un hospital para los vehículos que pueden transportarlos.</translation>
    </message>
    <message>
      <source>Too far for the time left</source>
      <extracomment>shortfalls</extracomment>
      <translation>Demasiado lejos para el tiempo que queda</translation>
    </message>
    <message>
      <source>Even by the quickest open way, it cannot get here before the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Ni por la vía abierta más rápida puede llegar aquí antes de que termine el plan.</translation>
    </message>
    <message>
      <source>Even by the quickest open way, they cannot reach a working hospital before the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Ni por la vía abierta más rápida pueden llegar a un hospital en servicio antes de que termine el plan.</translation>
    </message>
    <message>
      <source>The stock runs out</source>
      <extracomment>shortfalls</extracomment>
      <translation>Se agotan las existencias</translation>
    </message>
    <message>
      <source>All the stock that could get here in time is used up.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Se han usado todas las existencias que podrían llegar aquí a tiempo.</translation>
    </message>
    <message>
      <source>The hospitals are full</source>
      <extracomment>shortfalls</extracomment>
      <translation>Los hospitales están llenos</translation>
    </message>
    <message>
      <source>Every hospital that they could reach in time is full from then until the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Todos los hospitales a los que podrían llegar a tiempo están llenos hasta el final del plan.</translation>
    </message>
    <message>
      <source>Too little stock</source>
      <extracomment>shortfalls</extracomment>
      <translation>Existencias insuficientes</translation>
    </message>
    <message>
      <source>Even if all the stock were handed out, this much would be missing, here or elsewhere.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aunque se repartieran todas las existencias, faltaría esta cantidad, aquí o en otro lugar.</translation>
    </message>
    <message>
      <source>Too little treatment capacity</source>
      <extracomment>shortfalls</extracomment>
      <translation>Capacidad de atención insuficiente</translation>
    </message>
    <message>
      <source>Even with every hospital full, this many would be untreated, here or elsewhere.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aun con todos los hospitales llenos, esta cantidad quedaría sin atender, aquí o en otro lugar.</translation>
    </message>
    <message>
      <source>Capacity is placed elsewhere</source>
      <extracomment>shortfalls</extracomment>
      <translation>La capacidad está en otro lugar</translation>
    </message>
    <message>
      <source>This plan puts the treatment capacity at places that they cannot reach in time.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Este plan sitúa la capacidad de atención en lugares a los que no pueden llegar a tiempo.</translation>
    </message>
    <message>
      <source>No priority</source>
      <extracomment>shortfalls</extracomment>
      <translation>Sin prioridad</translation>
    </message>
    <message>
      <source>Its priority is 0, so the plan spends nothing on it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Su prioridad es 0, así que el plan no le dedica nada.</translation>
    </message>
    <message>
      <source>Their priority is 0, so the plan spends nothing on them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Su prioridad es 0, así que el plan no les dedica nada.</translation>
    </message>
    <message>
      <source>Vehicles were busy</source>
      <extracomment>shortfalls</extracomment>
      <translation>Los vehículos estaban ocupados</translation>
    </message>
    <message>
      <source>Vehicles that can carry it were busy with other work. Another plan might bring it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Los vehículos que pueden transportarlo estaban en otras tareas. Otro plan podría traerlo.</translation>
    </message>
    <message>
      <source>Vehicles that can carry them were busy with other work. Another plan might fetch them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Los vehículos que pueden transportarlos estaban en otras tareas. Otro plan podría recogerlos.</translation>
    </message>
    <message>
      <source>No vehicle was sent</source>
      <extracomment>shortfalls</extracomment>
      <translation>No se envió ningún vehículo</translation>
    </message>
    <message>
      <source>No vehicle that can carry it was given orders. A longer solve might bring it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Ningún vehículo que pueda transportarlo recibió órdenes. Un cálculo más largo podría traerlo.</translation>
    </message>
    <message>
      <source>No vehicle that can carry them was given orders. A longer solve might fetch them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Ningún vehículo que pueda transportarlos recibió órdenes. Un cálculo más largo podría recogerlos.</translation>
    </message>
  </context>
</TS>
