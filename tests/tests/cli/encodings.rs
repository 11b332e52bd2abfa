//! Text in each encoding gives the same names.

use crate::import::import;

const NAMES: &[&str] = &["Jamón serrano", "Crème brûlée", "緑茶"];

fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes_of).collect()
}

#[test]
fn a_byte_order_mark_is_no_part_of_a_name() {
    import("a.txt", "\u{feff}Tea\n\u{feff}Rice\n", "").holds(&["Tea", "Rice"]).has_no_warning();
}

#[test]
fn utf16_is_read_in_either_order_with_or_without_a_mark() {
    for bytes_of in [u16::to_le_bytes, u16::to_be_bytes] {
        for mark in ["", "\u{feff}"] {
            let text = format!("{mark}{}\r\n", NAMES.join("\r\n"));
            import("a.txt", utf16(&text, bytes_of), "").holds(NAMES);
        }
    }
}

#[test]
fn code_pages_are_detected_with_a_notice_or_set_by_a_flag() {
    let samples: [(&str, &[u8], [&str; 2]); 4] = [
        (
            "windows-1252",
            b"Jam\xf3n serrano\nCr\xe8me br\xfbl\xe9e",
            ["Jamón serrano", "Crème brûlée"],
        ),
        (
            "windows-1251",
            b"\xc7\xe5\xeb\xb8\xed\xfb\xe9 \xf7\xe0\xe9\n\xcc\xee\xeb\xee\xea\xee",
            ["Зелёный чай", "Молоко"],
        ),
        (
            "Shift_JIS",
            b"\x82\xd9\x82\xa4\x82\xb6\x92\x83\n\x83\x60\x83\x87\x83\x52\x83\x8c\x81\x5b\x83\x67",
            ["ほうじ茶", "チョコレート"],
        ),
        (
            "GBK",
            b"\xd6\xd0\xb9\xfa\xc2\xcc\xb2\xe8\n\xb6\xab\xb1\xb1\xb4\xf3\xc3\xd7",
            ["中国绿茶", "东北大米"],
        ),
    ];
    for (encoding, bytes, names) in samples {
        import("a.txt", bytes, "").holds(&names).says(&format!("reading the text as {encoding}"));
        import("a.txt", bytes, &format!("--encoding {encoding}")).holds(&names).has_no_warning();
    }
}

#[test]
fn a_code_page_is_detected_after_megabytes_of_ascii() {
    let blank_lines = format!("{}\n", " ".repeat(1023)).repeat(3000);
    import("a.txt", [blank_lines.as_bytes(), b"Jam\xf3n ib\xe9rico"].concat(), "")
        .holds(&["Jamón ibérico"])
        .says("line 3001 is not UTF-8");
}

#[test]
fn one_bad_byte_in_utf8_is_an_error_with_its_line() {
    for bytes in [&b"Jam\xc3\xb3n\nTea\nCaf\xe9\n"[..], b"Rice\r\nTea\r\nCaf\xc3\r\n"] {
        import("a.txt", bytes, "").fails_with("a.txt: line 3 has bytes that are not valid UTF-8");
    }
}

#[test]
fn a_bad_byte_long_before_good_utf8_is_still_an_error() {
    let blank_lines = format!("{}\n", " ".repeat(1023)).repeat(3000);
    import("a.txt", [b"Caf\xe9\n", blank_lines.as_bytes(), "Jamón".as_bytes()].concat(), "")
        .fails_with("line 1 has bytes that are not valid UTF-8");
}

#[test]
fn a_stated_encoding_is_never_overruled_by_a_guess() {
    import("a.txt", b"Tea\nJam\xf3n ib\xe9rico", "--encoding utf-8")
        .fails_with("line 2 has bytes that are not valid UTF-8");
}

#[test]
fn an_unknown_encoding_is_refused_with_the_known_ones() {
    import("a.txt", "Tea", "--encoding klingon").fails_with("try utf-8, utf-16le");
}
