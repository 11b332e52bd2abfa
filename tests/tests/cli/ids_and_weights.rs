//! Numbers as spreadsheets write them.

use crate::import::{Import, import};

fn with_weight(weight: &str, flags: &str) -> Import {
    import(
        "a.tsv",
        format!("name\tsold\nTea\t{weight}\n"),
        &format!("--weight-column sold {flags}"),
    )
}

fn with_id(id: &str) -> Import {
    import("a.tsv", format!("name\tean\nTea\t{id}\n"), "--id-column ean")
}

#[test]
fn a_weight_may_be_spelled_as_any_country_does() {
    let spellings = [
        "1234",
        "1234.0",
        "1,234",
        "1 234",
        "1\u{a0}234",
        "1'234",
        "1.234,00",
        "1.234E+03",
        "１２３４",
    ];
    for spelling in spellings {
        with_weight(spelling, "").holds(&["Tea*1234"]).has_no_warning();
    }
}

#[test]
fn an_empty_weight_is_zero() {
    with_weight("", "").holds(&["Tea*0"]).has_no_warning();
    with_weight("#N/A", "").holds(&["Tea*0"]).says("line 2: \"#N/A\" is not a number");
}

#[test]
fn an_ambiguous_weight_names_the_flag_that_settles_it() {
    with_weight("1.234", "").fails_with("line 2: the weight \"1.234\" may be 1234 or a fraction");
    with_weight("1.234", "--decimal-mark comma").holds(&["Tea*1234"]);
    with_weight("1.234", "--decimal-mark point").holds(&["Tea*1"]).says("is rounded");
}

#[test]
fn a_weight_must_be_a_number_that_fits_32_bits() {
    with_weight("4294967295", "").holds(&["Tea*4294967295"]);
    for weight in ["4294967296", "-1"] {
        with_weight(weight, "").fails_with("is not between 0 and 4,294,967,295");
    }
    with_weight("many", "").fails_with("line 2: the weight \"many\" is not a number");
}

#[test]
fn ids_stay_as_typed() {
    for id in ["0012", "AB-123", "8410000000017", "18446744073709551616", "12E34"] {
        with_id(id).holds(&[format!("{id}=Tea")]).has_no_warning();
    }
    with_id("=\"0012\"").holds(&["0012=Tea"]);
}

#[test]
fn a_rounded_barcode_draws_a_warning_that_names_the_row() {
    for id in ["8.41E+12", "8,41E+12"] {
        with_id(id)
            .holds(&[format!("{id}=Tea")])
            .says(&format!("warning: line 2: \"{id}\" looks like an id that a spreadsheet"));
    }
}

#[test]
fn a_fault_in_every_row_takes_one_warning() {
    let text = format!("name,ean\n{}", "Tea,\n".repeat(8));
    import("a.csv", text, "--id-column ean").holds(&["=Tea"; 8]).says(
        "line 2: \"\" is not an id, so an empty id is stored \
         (also line 3, line 4, line 5, line 6 and 3 more)\n",
    );
}

#[test]
fn unique_keeps_equal_names_whose_ids_differ() {
    import("a.csv", "name,id\nTea,1\nTea,2\nTea,1\n", "--id-column id --unique")
        .holds(&["1=Tea", "2=Tea"]);
}

#[test]
fn commas_that_mean_two_things_in_one_column_are_refused() {
    let text = "name;sold\nTea;1,250\nRice;2,00\n";
    import("a.csv", text, "--weight-column sold").fails_with("line 3: the weights \"1,250\" and");
    import("a.csv", text, "--weight-column sold --decimal-mark comma").holds(&["Tea*1", "Rice*2"]);
}
