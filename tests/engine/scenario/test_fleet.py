from elp_engine.scenario.fleet import list_vehicles
from tests.builders import node, scenario, vehicles


def test_every_vehicle_gets_an_id_of_its_own():
    rows = [
        vehicles("truck", "D", 2, plate="34 AB 12"),
        vehicles("truck", "D", call_sign="truck-2"),
        vehicles("ambulance", "D", 2, call_sign="Medic"),
        vehicles("ambulance", "D", call_sign="Kilo"),
        vehicles("ambulance", "D", call_sign="Kilo"),
    ]
    fleet = list_vehicles(scenario(nodes=[node("D")], fleet=rows))
    assert [v.id for v in fleet] == ["truck-1", "truck-3", "truck-2", "Medic-1", "Medic-2", "Kilo", "Kilo-1"]
    assert [v.plate for v in fleet[:2]] == ["34 AB 12", ""]
