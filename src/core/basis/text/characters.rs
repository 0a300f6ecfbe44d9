//! The many ways to write each digit and sign.

/// The zero of each run of ten decimal digits in Unicode's basic plane, and the mathematical ones.
const ZEROS: [u32; 42] = [
    0x30, 0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6, 0xe50,
    0xed0, 0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90, 0x1b50, 0x1bb0, 0x1c40,
    0x1c50, 0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0, 0xff10, 0x1d7ce, 0x1d7d8, 0x1d7e2,
    0x1d7ec, 0x1d7f6,
];

pub const NO_BREAK_SPACE: char = '\u{a0}';
pub const THIN_SPACE: char = '\u{202f}';

/// The plain form of a character, or `None` if it is invisible.
pub fn plain(c: char) -> Option<char> {
    if c.is_ascii_graphic() {
        return Some(c);
    }
    if let Some(zero) = ZEROS.iter().find(|&&zero| (zero..zero + 10).contains(&(c as u32))) {
        return char::from_digit(c as u32 - zero, 10);
    }
    Some(match c {
        '\u{ad}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => return None,
        '\u{2060}'..='\u{2061}'
        | '\u{2064}'..='\u{2069}'
        | '\u{fe00}'..='\u{fe0f}'
        | '\u{feff}'
        | '\u{1a}' => return None,
        '—' | '〜' | '～' => '–',
        // The mathematical alphabets, each of 26 capitals and 26 small letters. The italic h stands apart.
        '\u{1d400}'..='\u{1d6a3}' => ('A'..='Z').chain('a'..='z').nth((c as usize - 0x1d400) % 52)?,
        'ℎ' => 'h',
        '\u{ff01}'..='\u{ff5d}' => char::from_u32(c as u32 - 0xfee0)?,
        '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\t' | NO_BREAK_SPACE => c,
        '\u{2007}' => NO_BREAK_SPACE,
        '\u{2009}' | '\u{200a}' | '\u{202f}' | '٬' => THIN_SPACE,
        '،' | '﹐' | '‚' | '\u{2063}' => ',',
        '、' | '､' | '﹑' | '؛' | '\u{37e}' | '﹔' | '•' | '・' | '፣' | '፤' => ';',
        '٫' | '。' | '।' => '.',
        '−' | '‐' | '‑' | '‒' | '﹣' => '-',
        '×' | '·' | '⋅' | '∗' | '∙' | '✕' | '\u{2062}' => '*',
        '÷' | '∕' | '⁄' => '/',
        'ˆ' | '↑' => '^',
        '⋯' => '…',
        '⟨' | '〈' | '\u{2329}' | '《' | '‹' => '<',
        '⟩' | '〉' | '\u{232a}' | '》' | '›' => '>',
        '【' | '〔' | '「' | '⟦' => '[',
        '】' | '〕' | '」' | '⟧' => ']',
        '“' | '”' | '„' | '«' | '»' => '"',
        '‘' | '’' | 'ʼ' | '´' => '\'',
        '¢' | '￠' => '¢',
        '£'..='¥'
        | '₠'..='⃀'
        | '฿'
        | '৳'
        | '៛'
        | '؋'
        | '֏'
        | '﷼'
        | '￡'
        | '￥'
        | '￦'
        | '円'
        | '元'
        | '원' => '$',
        '≔' => '=',
        '؟' => '?',
        _ if c.is_whitespace() => ' ',
        _ => c,
    })
}
