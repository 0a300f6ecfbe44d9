//! Results and errors as JavaScript receives them. The package's public types are generated from these.

use frobenius_staircase::internal::{Vector, error};
use frobenius_staircase::{BigInt, Error, ErrorCode, Side};
use js_sys::Reflect;
use num_traits::{Signed, ToPrimitive};
use serde::ser::Error as _;
use serde::{Serialize, Serializer};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// An error that reaches JavaScript with its code.
#[derive(Debug)]
pub struct Thrown(Error);

pub type JsResult<T = JsValue> = Result<T, Thrown>;

impl From<Error> for Thrown {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl From<Thrown> for JsValue {
    fn from(Thrown(error): Thrown) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        Reflect::set(&thrown, &"code".into(), &error.code().as_str().into()).expect("the object is new");
        thrown.into()
    }
}

#[derive(Tsify)]
pub struct Big(#[tsify(type = "bigint")] pub BigInt);

impl Serialize for Big {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let value = match self.0.to_i64() {
            Some(word) => word.into(),
            None => {
                // Hexadecimal converts in linear time on both sides.
                let digits = JsValue::from(format!("{:#x}", self.0.magnitude()));
                let magnitude = js_sys::BigInt::new(&digits).map_err(|_| S::Error::custom("too long"))?;
                if self.0.is_negative() { -JsValue::from(magnitude) } else { magnitude.into() }
            }
        };
        serde_wasm_bindgen::preserve::serialize(&value, serializer)
    }
}

pub fn bigs(vector: Vector) -> Vec<Big> {
    vector.into_iter().map(Big).collect()
}

pub fn lists(vectors: Vec<Vector>) -> Vec<Vec<Big>> {
    vectors.into_iter().map(bigs).collect()
}

/// A result for JavaScript, with `None` as `null`. Only a number that is too long for the engine can fail to cross.
pub fn to_js(result: impl Serialize) -> JsResult {
    let message = "A number in the result is longer than this JavaScript engine allows for a bigint.";
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true);
    Ok(result.serialize(&serializer).map_err(|_| error(ErrorCode::Limit, message))?)
}

pub fn to_ts<T: Serialize + Tsify>(result: T) -> JsResult<Ts<T>> {
    to_js(result).map(Ts::new_unchecked)
}

/// Vectors have a coordinate for each entry after the first, and lists are in lexicographic order.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Domain {
    pub frobenius_number: Big,
    pub frobenius_corner: Vec<Big>,
    pub bounding_vector: Vec<Big>,
    pub elbows: Vec<Vec<Big>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub corners: Option<Vec<Vec<Big>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub protoelbows: Option<Vec<Vec<Big>>>,
}

/// It is proven that `lower ≤ g ≤ upper`.
#[derive(Serialize, Tsify)]
pub struct Bounds {
    pub lower: Big,
    pub upper: Big,
    /// What each method that finished gave. The names are for people to read.
    pub methods: Vec<Bound>,
}

#[derive(Serialize, Tsify)]
pub struct Bound {
    pub name: &'static str,
    pub side: Side,
    pub value: Big,
}

/// A polynomial with rational coefficients, in lowest terms.
#[derive(Serialize, Tsify)]
pub struct Polynomial {
    /// The numerators, with the constant term first.
    pub coefficients: Vec<Big>,
    /// It is positive.
    pub denominator: Big,
}

/// A formula for a whole family: one polynomial for each residue class of its letter, n.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct FamilyFormula {
    /// One entry for each residue of n, modulo the least period that works. It is `null` where the coins share a factor.
    pub formulas: Vec<Option<Polynomial>>,
    /// The least n ≥ 1 from which every coin is positive and the formulas always hold.
    pub from: Big,
    /// Whether that is proven for every n from there on. If not, it was only checked on some.
    pub proven: bool,
}

/// What has been proven about a family.
#[derive(Serialize, Tsify)]
pub struct FamilyFormulas {
    /// In alphabetical order. Each stands for a positive integer.
    pub letters: Vec<char>,
    /// They may overlap, need not cover the family, and may be none.
    pub cases: Vec<FamilyCase>,
}

/// A theorem: wherever the coins are positive and coprime and every condition holds, the two expressions give g and N.
/// An expression is text that Sage reads.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FamilyCase {
    /// Each compares two expressions with `==`, `>=` or `<=`, and may use `%`.
    pub r#where: Vec<String>,
    pub frobenius_number: String,
    pub gap_count: String,
}

#[derive(Serialize, Tsify)]
pub struct Covered {
    pub formulas: FamilyFormulas,
    pub coverage: String,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ReadFamily {
    pub letters: Vec<char>,
    pub spelling: String,
    /// Whether the coins are polynomials in one letter, and so have a formula for each residue class.
    pub has_classes: bool,
}
