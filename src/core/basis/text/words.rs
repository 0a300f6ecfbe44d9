//! The words that mean something beside numbers.

/// A heading cannot be one of these, since it may stand for an entry.
pub const NUMBERS: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen \
    fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred \
    thousand million billion trillion lakh crore dozen score gross nan inf infinity pi null undefined na none";
/// A row with one of these names holds no entry.
pub const SUMMARIES: &str = "total totals subtotal sum average mean count gesamt summe somme suma totale gcd";
/// A spreadsheet numbers these itself.
pub const NUMBERED_HEADINGS: &str =
    "column col row series field set spalte colonne columna colonna coluna kolom";
pub const AND: &str = "and or und et y en och og ve dan và и і";
pub const TO: &str = "to through bis";
pub const CURRENCIES: &str = "usd eur gbp chf jpy cny rmb inr cad aud nzd sek nok dkk pln czk huf ron rub uah brl mxn \
    zar krw hkd sgd try ils aed euro euros dollar dollars pound pounds yen yuan rupee rupees kr zł kč ft rs rm rp \
    руб грн";
pub const HUNDREDTHS: &str = "c ct cts cent cents p pence penny";
/// What the entries may be the values of, as in `14 and 19 cent stamps`.
pub const THINGS: &str = "coins stamps notes banknotes bills pieces packs boxes nuggets";
/// Calls that only hold the basis or one entry, or ask about it. Any other might compute something, and is refused.
pub const WRAPPERS: &str = "basis list set tuple array vector vec matrix tensor frob frobenius frobeniusnumber \
    numericalsemigroup numericalsemigroupbygenerators semigroup int int32 int64 uint64 integer bigint big zz mpz \
    gaps genus aperylist pseudofrobenius minimalgenerators aperyset conductor embeddingdimension \
    issymmetric smallelements semigroupring gapcount pseudofrobeniusnumbers frobeniusformula gapcountformula parsebasis \
    asarray aslist listof arrayof intvec";
/// Words after a number that change it, and so are no currency.
pub const MODIFIERS: &str = "bn mn mm mil mio mln mld mrd tsd grand squared cubed factorial percent times half halves third \
    quarter fifth tenth hundredth millón millone milhõe milioni miljoen mille tausend 万 萬 億 亿 千 百 만 тыс млн";
/// Calls of one letter, which count only around the whole basis. The case matters.
pub const LETTER_WRAPPERS: [&str; 7] = ["g", "G", "f", "F", "c", "A", "S"];
/// Programs whose prompt is their name and `>`.
pub const PROMPTS: &str = "gap julia gp magma";
/// JavaScript's 6n and R's 6L.
pub const INTEGER_SUFFIXES: &str = "n l";
/// First arguments that only say what kind of list follows.
pub const KINDS_OF_LIST: &str = "generators zz";

pub fn is_among(word: &str, lists: &[&str]) -> bool {
    let plain = word.chars().filter(|&c| c != '_').flat_map(char::to_lowercase);
    let plain: String = if word.len() < 40 { plain.collect() } else { return false };
    // GAP has a long form of each name.
    let short = plain.strip_suffix("ofnumericalsemigroup").unwrap_or(&plain);
    let has_word =
        |list: &str| list.as_bytes().split(|&byte| byte == b' ').any(|known| known == short.as_bytes());
    lists.iter().any(|list| list.contains(short) && has_word(list))
}
