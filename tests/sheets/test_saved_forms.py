"""Files as people save them."""

import codecs
from datetime import date

import pytest

from tests.sheets.files import active, asked, error, holdings, one, said, teams

PLAIN = "Name,Qualification,Expires\nJosé Peña,EMT,2031-03-31\nJosé Peña,WFR,\nBo Birch,CPR,\n"
FORMS = {
    "byte-order mark": codecs.BOM_UTF8 + PLAIN.encode(),
    "UTF-16": PLAIN.replace(",", "\t").encode("utf-16"),
    "Windows-1252": PLAIN.encode("cp1252"),
    "semicolons": PLAIN.replace(",", ";"),
    "declared separator": "sep=;\n" + PLAIN.replace(",", ";"),
    "tabs": PLAIN.replace(",", "\t"),
    "Windows line ends": PLAIN.replace("\n", "\r\n"),
    "old Mac line ends": PLAIN.replace("\n", "\r"),
    "title rows": "Members\nTeam,Ridge\nUpdated 1 May 2026,,\n\n" + PLAIN,
    "blank rows": PLAIN.replace("\n", "\n,,\n\n"),
    "blank first column": "".join(f",{line}\n" for line in PLAIN.splitlines()),
    "blank-repeated name": PLAIN.replace("José Peña,WFR", ",WFR"),
    "stray spaces": PLAIN.replace(",", " ,\xa0 ").replace("é P", "é   P"),
    "header case": PLAIN.replace("Name,Qualification,Expires", "NAME,qualification:,EXPIRY_DATE"),
    "name in two cases": PLAIN.replace("José Peña,WFR", "JOSE  PEÑA,WFR"),
    "name turned round": PLAIN.replace("José Peña,WFR", '"Peña, José",WFR'),
    "repeated header": PLAIN.replace("Bo Birch", "Name,Qualification,Expires\nBo Birch"),
    "total row": PLAIN + "Total,3,\n",
    "total with no label": PLAIN + "\n,3,\n",
    "footers": PLAIN + "2 members\nPrinted 5/1/2026 by the secretary\n* renewal is under way\nPage 1 of 1\n",
    "vacancy": PLAIN + "Vacant,EMT,\n,Paramedic,\n",
}


@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_each_way_of_saving_gives_the_same_members(content):
    assert active(one(content)) == {"José Peña": ["EMT", "WFR"], "Bo Birch": ["CPR"]}
    assert holdings(content)[0].expires == date(2031, 3, 31)


@pytest.mark.parametrize(
    "header",
    [
        "Person [person],Certification [certification_type],Issued on [issued_on],Expires on [expires_on]",
        "Persona [person],Certificado [certification_type],Emitido [issued_on],Vence [expires_on]",
        "Member,Course,Received,Valid until",
        "Employee,Type,Certified on,Expiration",
        "Full name,Cert name,Date issued,Good thru",
        "member,qualification,startsAt,endsAt",
        "Name,Credential,Issue date (yyyy-mm-dd),Card exp.",
        "Volunteer,Certificate,Certificate issued,Certificate expiry date",
    ],
)
def test_header_synonyms(header):
    (holding,) = holdings(f"{header}\nAna,EMT,2025-04-01,2031-03-31\n")
    assert (holding.name, holding.issued, holding.expires) == ("EMT", date(2025, 4, 1), date(2031, 3, 31))


def test_resgrid_export():
    sourced = one(
        "\ufeffMember,TypeCode,TypeName,Category,Status,ExpiresOn,DaysUntilExpiry\n"
        "'=Ana,NREMT-EMT,EMT,Medical,Active,2031-03-31,900\n"
        "'=Ana,WFR,WFR,Medical,Pending verification,Never expires,\n"
    )
    assert active(sourced) == {"=Ana": ["EMT"]}


def test_resgrid_personnel_and_certifications_are_one_team():
    sourced = one(
        {
            "resgrid-personnel.csv": "Source ID [source_id],First name [first_name],Last name [last_name],"
            "Email [email],Station or group [group],Roles [roles],Active [active]\n"
            "1,Ana,Alder,a@example.org,Ridge,Flight Observer;WFR,true\n"
            "2,Bo,Birch,b@example.org,Ridge,,false\n",
            "resgrid-personnel-certifications.csv": "Person [person],Certification [certification_type],"
            "Certificate number [number],Issued by [issued_by],Expires on [expires_on]\n"
            "Ana Alder,EMT,E-77,State,2031-03-31\nBo Birch,EMT,E-78,State,2031-03-31\n",
        }
    )
    assert (sourced.record.team, active(sourced)) == (
        "Ridge",
        {"Ana Alder": ["Flight Observer", "WFR", "EMT"]},
    )


def test_sahana_eden_files_are_one_team():
    sourced = one(
        {
            "certification.csv": "First Name,Middle Name,Last Name,Email,Mobile Phone,Certificate,"
            "Organisation,License Number,Expiry Date,Comments\n"
            "Ana,,Alder,a@example.org,5550101,EMT,State,77,2031-03-31,\n",
            "group_membership.csv": "Team Name,First Name,Middle Name,Last Name,Email,Mobile Phone,HR Type,"
            "Organisation,Branch\nRidge,Ana,,Alder,a@example.org,,volunteer,County SAR,\n",
            "asset.csv": "Organisation,Team,Facility,Condition,Asset No,Type,Category,Item Name,Brand,Price\n"
            "County SAR,Ridge,Base,Good Condition,4,Other,Rescue,Litter,Acme,90\n",
        }
    )
    record = sourced.record
    assert (record.team, record.organization, active(sourced)) == (
        "Ridge",
        "County SAR",
        {"Ana Alder": ["EMT"]},
    )
    assert [lot.item for lot in record.equipment] == ["Litter"]
    assert record.members[0].equipment is None


def test_sahana_eden_training_columns():
    content = (
        "First Name,Last Name,Training:IS-100,Training:WFR,Certificates\nAna,Alder,2024-05-14,True,EMT\n"
    )
    assert sorted(active(one(content))["Ana Alder"]) == ["EMT", "IS-100", "WFR"]


def test_ignored_columns_are_named_and_their_values_go_nowhere():
    sourced = one(
        "Name,DOB,Mobile phone,EMT,Blood type,Geburtstag,WFR,Diabetic,Notes,\n"
        "Ana,1971-02-17,5550101,x,ABneg,1971-02-17,x,yes,likes Utah,\n"
        "Bo,1980-01-01,5550102,x,,,,no,revoked in Utah,stray\n"
    )
    assert "ignored: DOB, Mobile phone, Blood type, Geburtstag, Diabetic" in said(sourced)
    assert any('Bo has something under "Notes"' in question for question in asked(sourced))
    assert active(sourced) == {"Ana": ["EMT", "WFR"]}
    assert not [
        private for private in ("1971", "5550101", "ABneg", "Utah", "stray") if private in repr(sourced)
    ]


def test_a_team_is_named_after_its_file_unless_a_column_names_it():
    assert one({"in/North Ridge.csv": PLAIN}).record.team == "North Ridge"
    found = teams("Team,Name,Cert\nAlpha,Ana,EMT\nBravo,Bo,EMT\nALPHA ,Cy,WFR\n")
    assert [(sourced.record.team, list(active(sourced))) for sourced in found] == [
        ("Alpha", ["Ana", "Cy"]),
        ("Bravo", ["Bo"]),
    ]


@pytest.mark.parametrize(
    ("content", "cause", "row", "column"),
    [
        ("", "empty", None, None),
        ("Name,Qualification\n", "nothing to read", None, None),
        ("Ana,1971-02-17\nBo,1980-01-01\n", "no row of known headers", None, None),
        ('Name,Cert\nAna,"EMT\nBo,WFR\n', "never closed", 2, None),
        ("Name,Cert,Expires\nAna,EMT,March 3, 2020\n", "more cells than the header", 2, "D"),
        ("Team,Cert,Expires\nRidge,EMT,2031-01-01\n", "no column names the people", None, None),
        ("Name,Cert\n,EMT\n,WFR\n", "the name column, Name, is empty", None, "A"),
        ("Name,Cert\n" + "A" * 600 + ",EMT\n", "longer than", 2, "A"),
    ],
)
def test_errors_give_the_place_and_the_cause(content, cause, row, column):
    found = error(content)
    assert cause in found.cause
    assert (found.place.file, found.place.row, found.place.column) == ("roster.csv", row, column)
