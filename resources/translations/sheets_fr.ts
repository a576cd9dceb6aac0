<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>Sheets</name>
    <message>
      <source>Summary</source>
      <extracomment>job</extracomment>
      <translation>Synthèse</translation>
    </message>
    <message>
      <source>Broken down at {place}</source>
      <extracomment>assignments</extracomment>
      <translation>En panne à {place}</translation>
    </message>
    <message>
      <source>Ends {time}</source>
      <extracomment>assignments</extracomment>
      <translation>Fin {time}</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <extracomment>assignments</extracomment>
      <translation>Véhicule</translation>
    </message>
    <message>
      <source>Driver and contact</source>
      <extracomment>assignments</extracomment>
      <translation>Conducteur et contact</translation>
    </message>
    <message>
      <source>Report to</source>
      <extracomment>assignments</extracomment>
      <translation>Se présenter à</translation>
    </message>
    <message>
      <source>Assignment</source>
      <extracomment>assignments</extracomment>
      <translation>Mission</translation>
    </message>
    <message>
      <source>Assignment list</source>
      <extracomment>assignments</extracomment>
      <translation>Liste des affectations</translation>
    </message>
    <message>
      <source>Vehicles without orders</source>
      <extracomment>assignments</extracomment>
      <translation>Véhicules sans ordres</translation>
    </message>
    <message>
      <source>NEW SHEET</source>
      <extracomment>assignments</extracomment>
      <translation>NOUVELLE FICHE</translation>
    </message>
    <message>
      <source>No more orders.</source>
      <extracomment>assignments</extracomment>
      <translation>Plus aucun ordre.</translation>
    </message>
    <message>
      <source>Earlier sheets for this vehicle no longer hold. Wait for word from the coordinator.</source>
      <extracomment>driver</extracomment>
      <translation>Les fiches précédentes de ce véhicule ne sont plus valables. Attendez les consignes du coordinateur.</translation>
    </message>
    <message>
      <source>Arrive by</source>
      <extracomment>driver</extracomment>
      <translation>Arriver pour</translation>
    </message>
    <message>
      <source>Driver's orders and waybill</source>
      <extracomment>driver</extracomment>
      <translation>Ordre de mission et lettre de voiture</translation>
    </message>
    <message>
      <source>You are at</source>
      <extracomment>driver</extracomment>
      <translation>Vous êtes à</translation>
    </message>
    <message>
      <source>Go on at</source>
      <extracomment>driver</extracomment>
      <translation>Reprendre à</translation>
    </message>
    <message>
      <source>Carry on to</source>
      <extracomment>driver</extracomment>
      <translation>Continuer vers</translation>
    </message>
    <message>
      <source>Closures to know of</source>
      <extracomment>driver</extracomment>
      <translation>Fermetures à connaître</translation>
    </message>
    <message>
      <source>Loaded by</source>
      <extracomment>driver</extracomment>
      <translation>Chargé par</translation>
    </message>
    <message>
      <source>Carried by</source>
      <extracomment>driver</extracomment>
      <translation>Transporté par</translation>
    </message>
    <message>
      <source>Received by</source>
      <extracomment>driver</extracomment>
      <translation>Reçu par</translation>
    </message>
    <message>
      <source>Type</source>
      <extracomment>driver</extracomment>
      <translation>Type</translation>
    </message>
    <message>
      <source>Plate</source>
      <extracomment>driver</extracomment>
      <translation>Immatriculation</translation>
    </message>
    <message>
      <source>Driver</source>
      <extracomment>driver</extracomment>
      <translation>Conducteur</translation>
    </message>
    <message>
      <source>Contact</source>
      <extracomment>driver</extracomment>
      <translation>Contact</translation>
    </message>
    <message>
      <source>Stops before number {number} are done.</source>
      <extracomment>driver</extracomment>
      <translation>Les arrêts avant le n° {number} sont effectués.</translation>
    </message>
    <message>
      <source>Aboard now: {cargo}</source>
      <extracomment>driver</extracomment>
      <translation>Actuellement à bord : {cargo}</translation>
    </message>
    <message>
      <source>Revision {number}</source>
      <extracomment>head</extracomment>
      <translation>Révision {number}</translation>
    </message>
    <message>
      <source>Printed {time}</source>
      <extracomment>head</extracomment>
      <translation>Imprimé le {time}</translation>
    </message>
    <message>
      <source>Operational period: {start} to {end}</source>
      <extracomment>head</extracomment>
      <translation>Période opérationnelle : {start} – {end}</translation>
    </message>
    <message>
      <source>Unnamed incident</source>
      <extracomment>head</extracomment>
      <translation>Événement sans nom</translation>
    </message>
    <message>
      <source>Revision {number}, replaces revision {old}</source>
      <extracomment>head</extracomment>
      <translation>Révision {number}, remplace la révision {old}</translation>
    </message>
    <message>
      <source>Page {page} of {pages}</source>
      <extracomment>head</extracomment>
      <translation>Page {page} sur {pages}</translation>
    </message>
    <message>
      <source>OUT OF DATE: the situation has changed since this plan was made</source>
      <extracomment>head</extracomment>
      <translation>PÉRIMÉ : la situation a changé depuis l’établissement de ce plan</translation>
    </message>
    <message>
      <source>SUPERSEDED: there is a later plan</source>
      <extracomment>head</extracomment>
      <translation>REMPLACÉ : il existe un plan plus récent</translation>
    </message>
    <message>
      <source>CHECK BEFORE USE: this plan cannot be carried out as it stands</source>
      <extracomment>head</extracomment>
      <translation>À VÉRIFIER AVANT USAGE : ce plan est irréalisable en l’état</translation>
    </message>
    <message>
      <source>hours and minutes after the start</source>
      <extracomment>head</extracomment>
      <translation>heures et minutes après le début</translation>
    </message>
    <message>
      <source>Open a field hospital at {place}, to treat from {time}</source>
      <extracomment>hospital</extracomment>
      <translation>Ouvrir un hôpital de campagne à {place}, soins à partir de {time}</translation>
    </message>
    <message>
      <source>Reinforce {place} from {time}</source>
      <extracomment>hospital</extracomment>
      <translation>Renforcer {place} à partir de {time}</translation>
    </message>
    <message>
      <source>Arrivals</source>
      <extracomment>hospital</extracomment>
      <translation>Arrivées</translation>
    </message>
    <message>
      <source>Sent on</source>
      <extracomment>hospital</extracomment>
      <translation>Transférés</translation>
    </message>
    <message>
      <source>Can treat</source>
      <extracomment>hospital</extracomment>
      <translation>Capacité</translation>
    </message>
    <message>
      <source>Treated</source>
      <extracomment>hospital</extracomment>
      <translation>Soignés</translation>
    </message>
    <message>
      <source>Queue</source>
      <extracomment>hospital</extracomment>
      <translation>En attente</translation>
    </message>
    <message>
      <source>Time</source>
      <extracomment>hospital</extracomment>
      <translation>Heure</translation>
    </message>
    <message>
      <source>Treatment and expected queue</source>
      <extracomment>hospital</extracomment>
      <translation>Soins et attente prévue</translation>
    </message>
    <message>
      <source>From {place}: the staff and equipment to treat {cargo} every {minutes} min</source>
      <extracomment>hospital</extracomment>
      <translation>Depuis {place} : le personnel et le matériel pour soigner {cargo} toutes les {minutes} min</translation>
    </message>
    <message>
      <source>Figures are for each {minutes} min, until the next row. Arrivals include those found here.</source>
      <extracomment>hospital</extracomment>
      <translation>Chiffres par tranche de {minutes} min, jusqu’à la ligne suivante. Les arrivées incluent les blessés trouvés sur place.</translation>
    </message>
    <message>
      <source>{name} (casualties)</source>
      <extracomment>parts</extracomment>
      <translation>{name} (blessés)</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>parts</extracomment>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Signature</source>
      <extracomment>parts</extracomment>
      <translation>Signature</translation>
    </message>
    <message>
      <source>Date and time</source>
      <extracomment>parts</extracomment>
      <translation>Date et heure</translation>
    </message>
    <message>
      <source>All of it stays here, unless it is to be passed to another vehicle.</source>
      <extracomment>site</extracomment>
      <translation>Tout reste ici, sauf ce qui doit être remis à un autre véhicule.</translation>
    </message>
    <message>
      <source>Site sheet</source>
      <extracomment>site</extracomment>
      <translation>Fiche de site</translation>
    </message>
    <message>
      <source>Unloaded</source>
      <extracomment>site</extracomment>
      <translation>Déchargé</translation>
    </message>
    <message>
      <source>Of which stays</source>
      <extracomment>site</extracomment>
      <translation>Dont reste ici</translation>
    </message>
    <message>
      <source>Of which passed on</source>
      <extracomment>site</extracomment>
      <translation>Dont transbordé</translation>
    </message>
    <message>
      <source>Loaded</source>
      <extracomment>site</extracomment>
      <translation>Chargé</translation>
    </message>
    <message>
      <source>Handed out or treated</source>
      <extracomment>site</extracomment>
      <translation>Distribué ou soigné</translation>
    </message>
    <message>
      <source>Ready by</source>
      <extracomment>site</extracomment>
      <translation>Prêt pour</translation>
    </message>
    <message>
      <source>Pass {amount} to {vehicle} (loads {time})</source>
      <extracomment>site</extracomment>
      <translation>Remettre {amount} à {vehicle} (chargement {time})</translation>
    </message>
    <message>
      <source>{amount} from {vehicle}</source>
      <extracomment>site</extracomment>
      <translation>{amount} de {vehicle}</translation>
    </message>
    <message>
      <source>Position</source>
      <extracomment>site</extracomment>
      <translation>Position</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>site</extracomment>
      <translation>Désignation</translation>
    </message>
    <message>
      <source>Totals</source>
      <extracomment>site</extracomment>
      <translation>Totaux</translation>
    </message>
    <message>
      <source>Coming from</source>
      <extracomment>site</extracomment>
      <translation>Provenance</translation>
    </message>
    <message>
      <source>Going to</source>
      <extracomment>site</extracomment>
      <translation>Destination</translation>
    </message>
    <message>
      <source>Loads to have ready</source>
      <extracomment>site</extracomment>
      <translation>Chargements à préparer</translation>
    </message>
    <message>
      <source>Unloaded: {cargo}</source>
      <extracomment>site</extracomment>
      <translation>Déchargé : {cargo}</translation>
    </message>
    <message>
      <source>Loaded: {cargo}</source>
      <extracomment>site</extracomment>
      <translation>Chargé : {cargo}</translation>
    </message>
    <message>
      <source>Already done</source>
      <extracomment>site</extracomment>
      <translation>Déjà fait</translation>
    </message>
    <message>
      <source>Qty</source>
      <extracomment>site</extracomment>
      <translation>Qté</translation>
    </message>
    <message>
      <source>Stays here: {amount}</source>
      <extracomment>site</extracomment>
      <translation>Reste ici : {amount}</translation>
    </message>
    <message>
      <source>Due by</source>
      <extracomment>site</extracomment>
      <translation>Au plus tard</translation>
    </message>
    <message>
      <source>Received</source>
      <extracomment>site</extracomment>
      <translation>Reçu</translation>
    </message>
    <message>
      <source>Short</source>
      <extracomment>site</extracomment>
      <translation>Manquant</translation>
    </message>
    <message>
      <source>Damaged</source>
      <extracomment>site</extracomment>
      <translation>Abîmé</translation>
    </message>
    <message>
      <source>Initials</source>
      <extracomment>site</extracomment>
      <translation>Paraphe</translation>
    </message>
    <message>
      <source>No more vehicles are due.</source>
      <extracomment>site</extracomment>
      <translation>Plus aucun véhicule n’est attendu.</translation>
    </message>
    <message>
      <source>In charge of the site</source>
      <extracomment>site</extracomment>
      <translation>Responsable du site</translation>
    </message>
    <message>
      <source>Checked by</source>
      <extracomment>site</extracomment>
      <translation>Vérifié par</translation>
    </message>
    <message>
      <source>BROKEN DOWN</source>
      <extracomment>site</extracomment>
      <translation>EN PANNE</translation>
    </message>
    <message>
      <source>Unload first, then load. Do not leave early: other vehicles and closures depend on it.</source>
      <extracomment>stops</extracomment>
      <translation>Déchargez d’abord, chargez ensuite. Ne partez pas en avance : les horaires tiennent compte des autres véhicules et des fermetures.</translation>
    </message>
    <message>
      <source>{distance} in all: {roads}</source>
      <extracomment>stops</extracomment>
      <translation>{distance} en tout : {roads}</translation>
    </message>
    <message>
      <source>Stay until</source>
      <extracomment>stops</extracomment>
      <translation>Rester jusqu’à</translation>
    </message>
    <message>
      <source>Hand {amount} over to {vehicle} (loads {time})</source>
      <extracomment>stops</extracomment>
      <translation>Remettre {amount} à {vehicle} (chargement {time})</translation>
    </message>
    <message>
      <source>Take {amount} over from {vehicle} (due {time})</source>
      <extracomment>stops</extracomment>
      <translation>Reprendre {amount} de {vehicle} (attendu {time})</translation>
    </message>
    <message>
      <source>Arrived</source>
      <extracomment>stops</extracomment>
      <translation>Arrivé</translation>
    </message>
    <message>
      <source>No.</source>
      <extracomment>stops</extracomment>
      <translation>N°</translation>
    </message>
    <message>
      <source>Place</source>
      <extracomment>stops</extracomment>
      <translation>Lieu</translation>
    </message>
    <message>
      <source>Action</source>
      <extracomment>stops</extracomment>
      <translation>Action</translation>
    </message>
    <message>
      <source>Weight</source>
      <extracomment>stops</extracomment>
      <translation>Poids</translation>
    </message>
    <message>
      <source>Actual time, qty</source>
      <extracomment>stops</extracomment>
      <translation>Heure, qté réelles</translation>
    </message>
    <message>
      <source>Stops</source>
      <extracomment>stops</extracomment>
      <translation>Arrêts</translation>
    </message>
    <message>
      <source>Aboard: {cargo}</source>
      <extracomment>stops</extracomment>
      <translation>À bord : {cargo}</translation>
    </message>
    <message>
      <source>Empty</source>
      <extracomment>stops</extracomment>
      <translation>À vide</translation>
    </message>
    <message>
      <source>As reported from the field</source>
      <extracomment>stops</extracomment>
      <translation>Selon le rapport du terrain</translation>
    </message>
    <message>
      <source>Done, {time}</source>
      <extracomment>stops</extracomment>
      <translation>Fait, {time}</translation>
    </message>
    <message>
      <source>NO OPEN WAY to the next stop. Ask the coordinator.</source>
      <extracomment>stops</extracomment>
      <translation>AUCUNE VOIE OUVERTE vers l’arrêt suivant. Consultez le coordinateur.</translation>
    </message>
    <message>
      <source>Done</source>
      <extracomment>stops</extracomment>
      <translation>Fait</translation>
    </message>
    <message>
      <source>Leave</source>
      <extracomment>stops</extracomment>
      <translation>Partir</translation>
    </message>
    <message>
      <source>Wait</source>
      <extracomment>stops</extracomment>
      <translation>Attendre</translation>
    </message>
    <message>
      <source>Expected {time}</source>
      <extracomment>stops</extracomment>
      <translation>Arrivée prévue {time}</translation>
    </message>
    <message>
      <source>Unload</source>
      <extracomment>stops</extracomment>
      <translation>Décharger</translation>
    </message>
    <message>
      <source>Load</source>
      <extracomment>stops</extracomment>
      <translation>Charger</translation>
    </message>
    <message>
      <source>Stay here until your next order.</source>
      <extracomment>stops</extracomment>
      <translation>Restez ici jusqu’au prochain ordre.</translation>
    </message>
    <message>
      <source>Vehicles with orders: {used} of {fleet}.</source>
      <extracomment>summary</extracomment>
      <translation>Véhicules avec des ordres : {used} sur {fleet}.</translation>
    </message>
    <message>
      <source>{hours} h {minutes} min</source>
      <extracomment>summary</extracomment>
      <translation>{hours} h {minutes} min</translation>
    </message>
    <message>
      <source>Found</source>
      <extracomment>summary</extracomment>
      <translation>Recensés</translation>
    </message>
    <message>
      <source>Share</source>
      <extracomment>summary</extracomment>
      <translation>Part</translation>
    </message>
    <message>
      <source>Casualties</source>
      <extracomment>summary</extracomment>
      <translation>Blessés</translation>
    </message>
    <message>
      <source>Needed</source>
      <extracomment>summary</extracomment>
      <translation>Besoin</translation>
    </message>
    <message>
      <source>Handed out</source>
      <extracomment>summary</extracomment>
      <translation>Distribué</translation>
    </message>
    <message>
      <source>Goods</source>
      <extracomment>summary</extracomment>
      <translation>Secours matériels</translation>
    </message>
    <message>
      <source>How far this is from the best possible plan is not known.</source>
      <extracomment>summary</extracomment>
      <translation>L’écart avec le meilleur plan possible n’est pas connu.</translation>
    </message>
    <message>
      <source>No plan can cut the waiting, weighted by priority, by more than {gap}.</source>
      <extracomment>summary</extracomment>
      <translation>Aucun plan ne peut réduire l’attente, pondérée par la priorité, de plus de {gap}.</translation>
    </message>
    <message>
      <source>This is the best possible plan.</source>
      <extracomment>summary</extracomment>
      <translation>C’est le meilleur plan possible.</translation>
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
      <translation>Attente moyenne</translation>
    </message>
    <message>
      <source>Longest wait</source>
      <extracomment>summary</extracomment>
      <translation>Attente maximale</translation>
    </message>
    <message>
      <source>Half met by</source>
      <extracomment>summary</extracomment>
      <translation>Moitié couverte</translation>
    </message>
    <message>
      <source>Last hand-out</source>
      <extracomment>summary</extracomment>
      <translation>Dernière distribution</translation>
    </message>
    <message>
      <source>Why, and where</source>
      <extracomment>summary</extracomment>
      <translation>Pourquoi, et où</translation>
    </message>
    <message>
      <source>Shortfalls when the plan ends</source>
      <extracomment>summary</extracomment>
      <translation>Manques à la fin du plan</translation>
    </message>
    <message>
      <source>Busy nearest to {place}: {vehicles}</source>
      <extracomment>summary</extracomment>
      <translation>Occupés au plus près de {place} : {vehicles}</translation>
    </message>
    <message>
      <source>Coordinator's summary</source>
      <extracomment>summary</extracomment>
      <translation>Synthèse du coordinateur</translation>
    </message>
    <message>
      <source>Field-hospital orders</source>
      <extracomment>summary</extracomment>
      <translation>Ordres pour les hôpitaux de campagne</translation>
    </message>
    <message>
      <source>Prepared by</source>
      <extracomment>summary</extracomment>
      <translation>Préparé par</translation>
    </message>
    <message>
      <source>Approved by</source>
      <extracomment>summary</extracomment>
      <translation>Approuvé par</translation>
    </message>
    <message>
      <source>Set down to wait at {place}, {time}: {cargo}</source>
      <extracomment>summary</extracomment>
      <translation>Déposés en attente à {place}, {time} : {cargo}</translation>
    </message>
    <message>
      <source>This takes what is done or pinned as given.</source>
      <extracomment>summary</extracomment>
      <translation>Ce qui est fait ou figé est tenu pour acquis.</translation>
    </message>
    <message>
      <source>In all, the hospitals can treat at most {most} of {needed}.</source>
      <extracomment>summary</extracomment>
      <translation>En tout, les hôpitaux peuvent en soigner au plus {most} sur {needed}.</translation>
    </message>
    <message>
      <source>In all, there is stock for {most} of the {needed} needed.</source>
      <extracomment>summary</extracomment>
      <translation>En tout, le stock couvre {most} sur un besoin de {needed}.</translation>
    </message>
    <message>
      <source>Still there when the plan ends: {cargo}</source>
      <extracomment>summary</extracomment>
      <translation>Encore sur place à la fin du plan : {cargo}</translation>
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
      <translation>{name}, révision {number}</translation>
    </message>
    <message>
      <source>{amount} for {vehicle}</source>
      <extracomment>radio</extracomment>
      <translation>{amount} pour {vehicle}</translation>
    </message>
    <message>
      <source>At {place}</source>
      <extracomment>radio</extracomment>
      <translation>À {place}</translation>
    </message>
    <message>
      <source>Unload {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>Décharger {cargo}</translation>
    </message>
    <message>
      <source>Load {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>Charger {cargo}</translation>
    </message>
    <message>
      <source>Leave {time}</source>
      <extracomment>radio</extracomment>
      <translation>Départ {time}</translation>
    </message>
    <message>
      <source>an estimated link</source>
      <extracomment>radio</extracomment>
      <translation>une liaison estimée</translation>
    </message>
    <message>
      <source>Stay at {place} until {time}</source>
      <extracomment>radio</extracomment>
      <translation>Rester à {place} jusqu’à {time}</translation>
    </message>
    <message>
      <source>{place} by {time} via {roads}</source>
      <extracomment>radio</extracomment>
      <translation>{place} pour {time} par {roads}</translation>
    </message>
    <message>
      <source>{place} by {time}</source>
      <extracomment>radio</extracomment>
      <translation>{place} pour {time}</translation>
    </message>
    <message>
      <source>{vehicle} brings {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>{vehicle} apporte {cargo}</translation>
    </message>
    <message>
      <source>{vehicle} takes {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>{vehicle} emporte {cargo}</translation>
    </message>
    <message>
      <source>{amount} to {place}, then on to {final}</source>
      <extracomment>wording</extracomment>
      <translation>{amount} vers {place}, puis vers {final}</translation>
    </message>
    <message>
      <source>{amount} to {place}</source>
      <extracomment>wording</extracomment>
      <translation>{amount} vers {place}</translation>
    </message>
    <message>
      <source>By rail</source>
      <extracomment>wording</extracomment>
      <translation>Par le rail</translation>
    </message>
    <message>
      <source>By water</source>
      <extracomment>wording</extracomment>
      <translation>Par voie d’eau</translation>
    </message>
    <message>
      <source>Fly</source>
      <extracomment>wording</extracomment>
      <translation>En vol</translation>
    </message>
    <message>
      <source>{road} (ESTIMATE: no known road)</source>
      <extracomment>wording</extracomment>
      <translation>{road} (ESTIMATION : aucune route connue)</translation>
    </message>
    <message>
      <source>between {start} and {end}</source>
      <extracomment>wording</extracomment>
      <translation>entre {start} et {end}</translation>
    </message>
    <message>
      <source>going from {start} to {end}</source>
      <extracomment>wording</extracomment>
      <translation>dans le sens {start} vers {end}</translation>
    </message>
    <message>
      <source>north</source>
      <extracomment>wording</extracomment>
      <translation>au nord</translation>
    </message>
    <message>
      <source>north-east</source>
      <extracomment>wording</extracomment>
      <translation>au nord-est</translation>
    </message>
    <message>
      <source>east</source>
      <extracomment>wording</extracomment>
      <translation>à l’est</translation>
    </message>
    <message>
      <source>south-east</source>
      <extracomment>wording</extracomment>
      <translation>au sud-est</translation>
    </message>
    <message>
      <source>south</source>
      <extracomment>wording</extracomment>
      <translation>au sud</translation>
    </message>
    <message>
      <source>south-west</source>
      <extracomment>wording</extracomment>
      <translation>au sud-ouest</translation>
    </message>
    <message>
      <source>west</source>
      <extracomment>wording</extracomment>
      <translation>à l’ouest</translation>
    </message>
    <message>
      <source>north-west</source>
      <extracomment>wording</extracomment>
      <translation>au nord-ouest</translation>
    </message>
    <message>
      <source>, </source>
      <extracomment>wording</extracomment>
      <translation>, </translation>
    </message>
    <message>
      <source>Road</source>
      <extracomment>wording</extracomment>
      <translation>Route</translation>
    </message>
    <message>
      <source>to {place}</source>
      <extracomment>wording</extracomment>
      <translation>jusqu’à {place}</translation>
    </message>
    <message>
      <source>SLOW</source>
      <extracomment>wording</extracomment>
      <translation>RALENTI</translation>
    </message>
    <message>
      <source>CLOSED</source>
      <extracomment>wording</extracomment>
      <translation>FERMÉ</translation>
    </message>
    <message>
      <source>from {time}</source>
      <extracomment>wording</extracomment>
      <translation>à partir de {time}</translation>
    </message>
    <message>
      <source>until {time}</source>
      <extracomment>wording</extracomment>
      <translation>jusqu’à {time}</translation>
    </message>
    <message>
      <source>hazard zone {name}</source>
      <extracomment>wording</extracomment>
      <translation>zone dangereuse {name}</translation>
    </message>
    <message>
      <source>No stock</source>
      <extracomment>shortfalls</extracomment>
      <translation>Pas de stock</translation>
    </message>
    <message>
      <source>There is no stock of it that can be drawn on.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Il n’en existe aucun stock utilisable.</translation>
    </message>
    <message>
      <source>No hospital</source>
      <extracomment>shortfalls</extracomment>
      <translation>Pas d’hôpital</translation>
    </message>
    <message>
      <source>No hospital treats their class after they are found.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aucun hôpital ne soigne leur catégorie une fois qu’ils sont trouvés.</translation>
    </message>
    <message>
      <source>No vehicle can carry it</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aucun véhicule adapté</translation>
    </message>
    <message>
      <source>No vehicle in the fleet can carry it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aucun véhicule de la flotte ne peut le transporter.</translation>
    </message>
    <message>
      <source>No vehicle in the fleet can carry them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aucun véhicule de la flotte ne peut les transporter.</translation>
    </message>
    <message>
      <source>No open way</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aucune voie ouverte</translation>
    </message>
    <message>
      <source>No open way leads here from a stock, for the vehicles that can carry it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aucune voie ouverte ne mène d’un stock jusqu’ici pour les véhicules qui peuvent le transporter.</translation>
    </message>
    <message>
      <source>No open way leads from here to a hospital, for the vehicles that can carry them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aucune voie ouverte ne mène d’ici à un hôpital pour les véhicules qui peuvent les transporter.</translation>
    </message>
    <message>
      <source>Too far for the time left</source>
      <extracomment>shortfalls</extracomment>
      <translation>Trop loin pour le temps restant</translation>
    </message>
    <message>
      <source>Even by the quickest open way, it cannot get here before the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Même par la voie ouverte la plus rapide, il ne peut arriver ici avant la fin du plan.</translation>
    </message>
    <message>
      <source>Even by the quickest open way, they cannot reach a working hospital before the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Même par la voie ouverte la plus rapide, ils ne peuvent atteindre un hôpital en service avant la fin du plan.</translation>
    </message>
    <message>
      <source>The stock runs out</source>
      <extracomment>shortfalls</extracomment>
      <translation>Le stock s’épuise</translation>
    </message>
    <message>
      <source>All the stock that could get here in time is used up.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Tout le stock qui pourrait arriver ici à temps est utilisé.</translation>
    </message>
    <message>
      <source>The hospitals are full</source>
      <extracomment>shortfalls</extracomment>
      <translation>Les hôpitaux sont pleins</translation>
    </message>
    <message>
      <source>Every hospital that they could reach in time is full from then until the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Chaque hôpital qu’ils pourraient atteindre à temps est plein jusqu’à la fin du plan.</translation>
    </message>
    <message>
      <source>Too little stock</source>
      <extracomment>shortfalls</extracomment>
      <translation>Stock insuffisant</translation>
    </message>
    <message>
      <source>Even if all the stock were handed out, this much would be missing, here or elsewhere.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Même si tout le stock était distribué, il en manquerait autant, ici ou ailleurs.</translation>
    </message>
    <message>
      <source>Too little treatment capacity</source>
      <extracomment>shortfalls</extracomment>
      <translation>Capacité de soins insuffisante</translation>
    </message>
    <message>
      <source>Even with every hospital full, this many would be untreated, here or elsewhere.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Même avec tous les hôpitaux pleins, autant de blessés resteraient sans soins, ici ou ailleurs.</translation>
    </message>
    <message>
      <source>Capacity is placed elsewhere</source>
      <extracomment>shortfalls</extracomment>
      <translation>La capacité est placée ailleurs</translation>
    </message>
    <message>
      <source>This plan puts the treatment capacity at places that they cannot reach in time.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Ce plan place la capacité de soins en des lieux qu’ils ne peuvent atteindre à temps.</translation>
    </message>
    <message>
      <source>No priority</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aucune priorité</translation>
    </message>
    <message>
      <source>Its priority is 0, so the plan spends nothing on it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Sa priorité est 0 : le plan n’y consacre rien.</translation>
    </message>
    <message>
      <source>Their priority is 0, so the plan spends nothing on them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Leur priorité est 0 : le plan ne leur consacre rien.</translation>
    </message>
    <message>
      <source>Vehicles were busy</source>
      <extracomment>shortfalls</extracomment>
      <translation>Les véhicules étaient occupés</translation>
    </message>
    <message>
      <source>Vehicles that can carry it were busy with other work. Another plan might bring it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Les véhicules qui peuvent le transporter étaient occupés ailleurs. Un autre plan pourrait l’apporter.</translation>
    </message>
    <message>
      <source>Vehicles that can carry them were busy with other work. Another plan might fetch them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Les véhicules qui peuvent les transporter étaient occupés ailleurs. Un autre plan pourrait les évacuer.</translation>
    </message>
    <message>
      <source>No vehicle was sent</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aucun véhicule envoyé</translation>
    </message>
    <message>
      <source>No vehicle that can carry it was given orders. A longer solve might bring it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aucun véhicule pouvant le transporter n’a reçu d’ordres. Un calcul plus long pourrait l’apporter.</translation>
    </message>
    <message>
      <source>No vehicle that can carry them was given orders. A longer solve might fetch them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Aucun véhicule pouvant les transporter n’a reçu d’ordres. Un calcul plus long pourrait les évacuer.</translation>
    </message>
  </context>
</TS>
