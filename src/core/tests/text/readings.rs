//! Text with one meaning.

use super::reads;
use crate::ErrorCode;
use crate::basis::parse_amount;
use crate::tests::meter;
use num_bigint::BigInt;

#[test]
fn separators_and_brackets() {
    let texts = [
        "[6 9 20]",
        "<6,9,20>",
        "6|9|20",
        "6 & 9 & 20",
        "6,,9,20",
        "[[6],[9],[20]]",
        "6, 9, and 20.",
        "'6', '9', '20'",
        "\"6,9,20\"",
        "6\r9\r20",
        "+6, +9, +20",
        "06, 09, 020",
        "**6, 9, 20**",
        "6, 9, 20?",
        "6, 9 и 20",
        "6、9和20",
        "「6・9・20」",
        "٦ و٩ و٢٠",
        "৬, ৯, ২০।",
        "{@ 6, 9, 20 @}",
        "[* 6, 9, 20 *]",
        "6~9~20",
    ];
    reads(&texts, &[6, 9, 20]);
}

#[test]
fn calls_and_labels() {
    let texts = [
        "gap> s := NumericalSemigroup([6,9,20]);;",
        "[np.int64(6), np.int64(9), np.int64(20)]",
        "array([ 6,  9, 20], dtype=int64)",
        ">>> coins = [6, 9, 20]  # nuggets",
        "coins: list[int] = [6, 9, 20]",
        "%1 = [6, 9, 20]",
        "? v = [6,9,20]",
        "gp > [6,9,20]",
        "> L := [6,9,20]:",
        "NumberTheory:-FrobeniusNumber([6,9,20]);",
        "vector(ZZ, [6,9,20])",
        "[Integer(6), Integer(9), Integer(20)]",
        "FrobeniusNumber@{6,9,20}",
        "{6,9,20} // FrobeniusNumber",
        "FrobeniusNumber[{6,9,20}] (* 43 *)",
        "Out[2]//InputForm= {6, 9, 20}",
        "frobeniusNumber([6, 9, 20]); // 43n",
        "\\mathcal{S} = \\bigl\\langle 6,9,20 \\bigr\\rangle",
        "\\begin{array}{ccc}6&9&20\\end{array}",
        "\\operatorname{Frob}(6,9,20)",
        "(6,9,20)^T",
        "(6,9,20)^{\\top}",
        "(a,b,c) = (6,9,20)",
        "Set 1: 6, 9, 20",
        "{\"a\": 6, \"b\": 9, \"c\": 20}",
        "6, 9, 2\\\n   0",
        "6, 9, 19 +\n1",
        "sage: S = NumericalSemigroup(6, 9, 20)",
        "In[1]:= FrobeniusNumber[{6,9,20}]",
        ">>> np.array([6, 9, 20])",
        "x <- c(6L, 9L, 20L)",
        "[6n, 9n, 20n]",
        "g(6, 9, 20)",
        "NumericalSemigroup([6,9,20]).frobenius_number()",
        "NumericalSemigroup(\"generators\",6,9,20);",
        "[1]  6  9 20",
        "a=6, b=9 and c=20",
        "\\mathbf{a} = (6,~9,~20)",
        "A_{1} = (6, \\frac{10^{2}-1}{11}, 20)",
        "\\begin{pmatrix}6\\\\9\\\\20\\end{pmatrix}",
        "- 6\n- 9\n- 20",
        "1. 6\n2. 9\n3. 20",
        "a=6, b=9, c=20",
        "a_1 = 6, a_2 = 9, a_3 = 20",
        "coin values: 6 9 20",
        "\\left\\{ 6,\\; 9,\\; 20 \\right\\}",
        "\\(A = \\{6,\\,9,\\,20\\}\\)",
        "$$\\langle 2 \\cdot 3, 3^{2}, 4 \\times 5\\rangle$$",
        "6, 9, 2\\\n0",
    ];
    reads(&texts, &[6, 9, 20]);
}

#[test]
fn lines_with_markers_or_names() {
    let texts = [
        "(1) 6\n(2) 9\n(3) 20",
        "[1] 6\n[2] 9\n[3] 20",
        "[1] 6 9\n[3] 20",
        "1.\t6\n2.\t9\n3.\t20",
        "a) 6\nb) 9\nc) 20",
        "kid's box;6,00\nmid-size 🍗;9,00\nlarge;20,00",
        "  - 6\n  - 9\n  - 20",
        "name,value\nsmall,6\nmedium,9\nlarge,20",
        "small box\t6\nmedium box\t9\nlarge box\t20",
        "small box: 6\nmedium box: 9\nlarge box: 20",
        "Coin 1: 6\nCoin 2: 9\nCoin 3: 20",
    ];
    reads(&texts, &[6, 9, 20]);
}

#[test]
fn money() {
    let texts = [
        "6,00 €, 9,00 €, 20,00 €",
        "6,00 € 9,00 € 20,00 €",
        "USD 6, USD 9, USD 20",
        "US$6 US$9 US$20",
        "R$ 6,00; R$ 9,00; R$ 20,00",
        "Rs. 6, Rs. 9, Rs. 20",
        "RM6, RM9, RM20",
        "CHF 6.-, CHF 9.-, CHF 20.-",
        "6,- €, 9,- €, 20,- €",
        "₹6/-, ₹9/-, ₹20/-",
        "6 руб., 9 руб., 20 руб.",
        "6, 9, 20 JPY",
        "$6,9,20$",
        "$6$, $9$ and $20$",
        "\\$6, \\$9, \\$20",
        "Price in $\n6\n9\n20",
        "EUR 2026\n6\n9\n20",
    ];
    reads(&texts, &[6, 9, 20]);
    let texts = ["1 200 € 2 501 €", "$1,200,$2,501", "$1,200, $2,501", "1,200円 2,501円", "1 200 €; 2 501 €"];
    reads(&texts, &[1200, 2501]);
}

#[test]
fn spreadsheets() {
    let texts = [
        "coins\t6\t9\t20",
        "coins,6,9,20\r\n",
        "Coin value (cents)\n6\n9\n20",
        "Prices 2026\n\nvalue\n6\n9\n20",
        "a1,a2,a3\n6,9,20",
        "\"Münzen\";\"6\";\"9\";\"20\"",
        "sep=;\n6;9;20;;",
        "# exported 2026-01-02\ncoins\n6\n9\n20",
        "Coin 1\tCoin 2\tCoin 3\n6\t9\t20",
        "Column1\n6\n9\n20",
        "Column 1\n6\n9\n20",
        "Set 1\t6\t9\t20",
        "| coin |\n|---|\n| 6 |\n| 9 |\n| 20 |",
        "coins\n-----\n6\n9\n20",
        "硬币\n6\n9\n20",
        "6,0;9,0;20,0",
        "$6.00\n$9.00\n$20.00",
        "6,00 €\n9,00 €\n20,00 €",
        "coins,,\n6,,\n9,,\n20,,",
    ];
    reads(&texts, &[6, 9, 20]);
}

#[test]
fn a_table_gives_its_one_column_of_numbers() {
    let texts = [
        "6,small\n9,medium\n20,large",
        "6\t\n9\tsold out\n20\tnew",
        "Prices,,\nname,value,note\nfish & chips,6,\"good; cheap, too\"\nsoup,9,\"two\nlines\"\ntea,20,",
        "pack;size\n6 piece box;6,00\n9 piece box;9,00\n20 piece box;20,00",
        "sep=;\nname;value\nsmall;$6\nmedium;$9\nlarge;$20",
        "sep=;\nsmall;6\nmedium;9\nlarge;20",
        "value,note\n6,-\n9,n/a\n20,new",
        "name,small,medium,large\nvalue,6,9,20",
        "small & 6 \\\\\nmedium & 3^2 \\\\\nlarge & 20",
        "array([6, 9,\n 20], dtype=int64)",
    ];
    reads(&texts, &[6, 9, 20]);
}

#[test]
fn other_keyboards_and_units() {
    reads(
        &[
            "٦، ٩، ٢٠",
            "६ ९ २०",
            "（６、９、２０）",
            "6\u{200b}, \u{200e}9, 2\u{ad}0",
            "£6 £9 £20",
            "6p, 9p, 20p",
            "6 cents, 9 cents, 20 cents",
            "6€9€20€",
        ],
        &[6, 9, 20],
    );
}

#[test]
fn thousands() {
    let texts = [
        "\"1,854\",\"2,712\"",
        "1,854\n2,712",
        "1'854 2'712",
        "1.854E+03 2.712E+03",
        "1{,}854, 2{,}712",
        "1\\,854, 2\\,712",
        "1\u{a0}854; 2\u{a0}712",
        "$1,854.00\t$2,712.00",
        "1.854,00; 2.712,00",
    ];
    reads(&texts, &[1854, 2712]);
    reads(
        &["1,000,000 2,101", "1.000.000, 2.101", "1 000 000, 2 101", "10,00,000; 2,101"],
        &[1_000_000, 2101],
    );
    reads(&["33 89 147", "33,89,147", "33,89,147\n"], &[33, 89, 147]);
    reads(&["1,000; 7", "1,000, 7"], &[1000, 7]);
}

#[test]
fn expressions_and_ranges() {
    reads(
        &["2^3^2, -2^2 + 5!", "1.024e3/2 116", "2*^2 + 312, (1/2)*232", "512, 58x2", "2⁹, 232·2^-1"],
        &[512, 116],
    );
    reads(
        &[
            "10...13",
            "10 to 13",
            "from 10 to 13",
            "10 – 13",
            "10～13",
            "10^1, 10^1 + 1, ..., 10^1 + 3",
            "10–13",
            "(10–13)",
            "10, …, 13",
            "[10..13]",
            "10, 11, \\ldots, 13",
            "9+1 .. 26/2",
        ],
        &[10, 11, 12, 13],
    );
    reads(&["10, 13, ..., 19"], &[10, 13, 16, 19]);
    reads(&["7..7"], &[7]);
    reads(
        &[
            "\\mathbf{10^{2}+1}, 12 \\div \\frac{6} {2}",
            "101, 2^\\frac{\\frac{8}{2}}{2}",
            "m = 101, n = 4",
            "Total\n101\n4",
            "[101.  4.]",
        ],
        &[101, 4],
    );
    reads(&["7, 8 ... 10", "7, 8–10"], &[7, 8, 9, 10]);
    reads(&["2(3+4), (2+1)(2+3)"], &[14, 15]);
    reads(&["a=100, b=239,c=543"], &[100, 239, 543]);
}

#[test]
fn an_amount_is_one_number() {
    for text in ["1,234", "1 234", "$1,234.00", "M = 1234", "1234?", "USD 1,234", "1235 -1", "1200 + 34"] {
        assert_eq!(parse_amount(text, None, &meter()).unwrap(), BigInt::from(1234), "{text}");
    }
    assert_eq!(parse_amount("1,23,456", None, &meter()).unwrap(), BigInt::from(123_456));
    for text in ["12, 34", "12,34"] {
        assert_eq!(parse_amount(text, None, &meter()).unwrap_err().code(), ErrorCode::Syntax);
    }
}
