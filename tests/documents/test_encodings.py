import pytest

from sargraph.documents.encodings import decoded


def roster(names):
    return "Name,Cert\n" + "".join(f"{name},EMT\n" for name in names.split(","))


@pytest.mark.parametrize(
    ("encoding", "called", "names"),
    [
        ("cp1252", "Windows-1252", "José Peña"),
        ("cp1252", "Windows-1252", "Zoë O\u2019Neil,Åsa Öberg,João Conceição,Þórður"),
        ("cp1252", "Windows-1252", "Ann \u2013 lead,Bo “Bear”,½ rope,20°F bag,Mon\u2013Fri,Petzl®"),
        ("cp1252", "Windows-1252", "Šimon Žák,RENÉE"),
        ("mac_roman", "Mac Roman", "José Peña"),
        ("mac_roman", "Mac Roman", "Jürgen Müller,Ann Lee"),
        ("mac_roman", "Mac Roman", "María García,Ramón Núñez"),
        ("cp1250", "Windows-1250", "Michał Wąsik,Bożena Łoś"),
        ("cp1251", "Windows-1251", "Ольга Смирнова,Дмитрий Волков"),
        ("cp1251", "Windows-1251", "Иван Петров"),
        ("koi8_r", "KOI8-R", "Ольга Смирнова,Дмитрий Волков,Наталья Орлова"),
        ("gbk", "GBK", "王伟,李娜,张敏,刘洋"),
        ("gbk", "GBK", "陈静,杨磊"),
        ("shift_jis", "Shift-JIS", "山田太郎,鈴木さくら,佐藤健"),
        ("shift_jis", "Shift-JIS", "田中一郎,高橋花子"),
        ("euc_kr", "EUC-KR", "김민준,이서연,박지훈"),
        ("cp1253", "Greek", "Γιώργος Παπαδόπουλος,Μαρία Νικολάου"),
    ],
)
def test_a_legacy_encoding_is_guessed_with_a_notice(encoding, called, names):
    text, notice = decoded(roster(names).encode(encoding), "in/crew.csv")
    assert text == roster(names)
    assert notice.startswith("crew.csv ") and called in notice


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_unicode_is_no_guess(encoding):
    assert decoded(roster("José,王伟").encode(encoding), "a.csv") == (roster("José,王伟"), None)


def test_markup_may_declare_its_encoding():
    page = '<meta charset="koi8-r"><td>Ян'
    assert decoded(page.encode("koi8_r"), "a.xls") == (page, None)


def test_a_byte_pasted_into_utf_8_garbles_no_other_accent():
    text, notice = decoded("Zoë Peña,d".encode() + b"\x92Ann", "a.csv")
    assert text == "Zoë Peña,d\u2019Ann" and "guessed" in notice
