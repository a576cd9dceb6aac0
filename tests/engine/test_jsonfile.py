import pytest

from elp_engine import InputError
from elp_engine.jsonfile import read_json


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ('{"format": "notes", "version": 1,\n}', "remove the comma before the closing bracket"),
        ('{"rows": [1, 2, ]}', "remove the comma before the closing bracket"),
        ('// From the north\n{"format": "notes"}', "remove the comment"),
        ("{“format”: “notes”}", 'use straight double quotes (")'),
        ("```json\n{}\n```", "remove the lines of ``` around it"),
        ('{"rows": [1, 2\n', "the file ends too soon"),
        ('{"rows": [1 2]}', "Expecting ',' delimiter"),
        (
            '{"format": "notes", "version": "1"}',
            "version: should be a whole number from 1 up, without quotes",
        ),
    ],
)
def test_a_slip_of_editing_by_hand_is_named(text, advice, tmp_path):
    (tmp_path / "notes.json").write_text(text, encoding="utf-8")
    with pytest.raises(InputError) as raised:
        read_json(tmp_path / "notes.json", "notes", 1)
    assert str(raised.value).endswith(advice)
