//! A family's formulas, and the working of their proof.

use super::{Cache, question};
use frobenius_staircase::internal::{
    Certificate, Class, Exceptions, Polynomial, Proof, Quantity, Rejection, Result, Stop, WorkMeter, check,
    modulus_of_constancy, parse_amount,
};
use num_bigint::BigInt;
use serde::Serialize;
use staircase_solution::{budgets, decimals};
use tsify::Tsify;

/// A polynomial as the library gives it, but in decimal.
#[derive(Serialize, Tsify)]
pub struct DecimalPolynomial {
    coefficients: Vec<String>,
    denominator: String,
}

fn written(p: &Polynomial) -> DecimalPolynomial {
    DecimalPolynomial { coefficients: decimals(p.numerators()), denominator: p.denominator().to_string() }
}

fn all_written(list: &[Polynomial]) -> Vec<DecimalPolynomial> {
    list.iter().map(written).collect()
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Formulas {
    formulas: Vec<Option<DecimalPolynomial>>,
    from: String,
    /// Where there is no proof: the last of the consecutive members that were tested, and where the far ones start.
    tested: Option<[String; 2]>,
    /// Each n under `from` whose formula is wrong, with the true value, back to `searched_from`.
    exceptions: Vec<[String; 2]>,
    searched_from: String,
}

/// The proof of one class.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ClassProof {
    residue: u32,
    modulus: u32,
    threshold: String,
    /// The G modulo which the coins are the same on the whole class, and their residues modulo G.
    constancy: (String, Vec<String>),
    /// Each elbow, with its relation.
    elbows: Vec<[Vec<DecimalPolynomial>; 2]>,
    /// For each axis, 0 and the elbows' other coordinates, in rising order.
    coordinates: Vec<Vec<DecimalPolynomial>>,
    /// Each box's sides, with its volume.
    boxes: Vec<(Vec<[DecimalPolynomial; 2]>, DecimalPolynomial)>,
    /// Each corner, with its weight.
    corners: Vec<(Vec<DecimalPolynomial>, DecimalPolynomial)>,
    heaviest_corner: usize,
    /// Each inequality that is not constant, as p(n) and as p(threshold + t).
    inequalities: Vec<[DecimalPolynomial; 2]>,
    /// The sum of the weights of all the cells.
    total_weight: DecimalPolynomial,
    frobenius_number: DecimalPolynomial,
    gap_count: DecimalPolynomial,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FamilyProof {
    coins: Vec<DecimalPolynomial>,
    /// Whether the coins are in the order of the text, and so of the picture's axes.
    is_as_typed: bool,
    /// The vector u, and the constant u·A.
    bezout: (Vec<DecimalPolynomial>, DecimalPolynomial),
    classes: Vec<ClassProof>,
    /// The residue and the modulus of each other class, and a factor of all its members.
    sharing: Vec<(u32, u32, String)>,
}

impl ClassProof {
    /// The working is not kept with a certificate, so this runs the checker again.
    fn new(coins: &[Polynomial], certificate: &Certificate, meter: &WorkMeter) -> Result<Self> {
        let mut theorem = match check(coins, certificate, meter) {
            Err(Rejection::Stopped(stop)) => return Err(stop),
            verdict => verdict.expect("this certificate has been accepted before"),
        };
        let Certificate { class, threshold, relations, .. } = certificate;
        theorem.inequalities.retain(|p| p.degree() > 0);
        theorem.inequalities.sort_unstable();
        theorem.inequalities.dedup();
        let constancy = modulus_of_constancy(coins, *class);
        let reduced = |coin: &Polynomial| {
            let value = coin.at(&class.residue.into()).expect("a coin has whole values");
            if constancy == BigInt::ZERO { value } else { num_integer::mod_floor(value, constancy.clone()) }
        };
        let greatest_weight = &theorem.frobenius_number + &coins[0];
        let heaviest = theorem.corners.iter().position(|(_, weight)| *weight == greatest_weight);
        let with_volume = |sides: &Vec<[Polynomial; 2]>| {
            let volume =
                sides.iter().fold(Polynomial::constant(1), |cells, [low, high]| &cells * &(high - low));
            (sides.iter().map(|ends| ends.each_ref().map(written)).collect(), written(&volume))
        };
        let elbows = theorem.elbows.iter().zip(relations).map(|(x, v)| [all_written(x), all_written(v)]);
        let corners = theorem.corners.iter().map(|(corner, weight)| (all_written(corner), written(weight)));
        let inequalities = theorem.inequalities.iter().map(|p| [written(p), written(&p.shifted(threshold))]);
        Ok(Self {
            residue: class.residue,
            modulus: class.modulus,
            threshold: threshold.to_string(),
            constancy: (constancy.to_string(), decimals(&coins.iter().map(reduced).collect::<Vec<_>>())),
            elbows: elbows.collect(),
            coordinates: theorem.coordinates.iter().map(|axis| all_written(axis)).collect(),
            boxes: theorem.boxes.iter().map(with_volume).collect(),
            corners: corners.collect(),
            heaviest_corner: heaviest.expect("g comes from a corner"),
            inequalities: inequalities.collect(),
            total_weight: written(&theorem.total_weight),
            frobenius_number: written(&theorem.frobenius_number),
            gap_count: written(&theorem.gap_count),
        })
    }
}

#[question]
pub fn formulas(cache: &mut Cache, meter: &WorkMeter, quantity: Quantity) -> Result<Formulas> {
    let analysis = cache.analysis(meter)?;
    let formula = analysis.formula(quantity, meter)?;
    let Exceptions { members, searched_from } =
        formula.exceptions(&analysis.coins, quantity, budgets::MEMBERS_SHOWN, meter)?;
    Ok(Formulas {
        formulas: formula.by_residue.iter().map(|p| p.as_ref().map(written)).collect(),
        from: formula.from.to_string(),
        tested: formula.tested.map(|tested| [tested.up_to.to_string(), tested.far.to_string()]),
        exceptions: members.iter().map(|pair| pair.each_ref().map(BigInt::to_string)).collect(),
        searched_from: searched_from.to_string(),
    })
}

/// The proof of the class of the member n, or with no n of every class.
#[question]
pub fn proof(cache: &mut Cache, meter: &WorkMeter, n: Option<String>) -> Result<FamilyProof> {
    let analysis = cache.analysis(meter)?;
    let Proof { coins, classes, sharing } =
        analysis.proof.as_ref().ok_or_else(|| Stop::limit("This family has no proof."))?;
    let n = n.map(|text| parse_amount(&text, None, meter)).transpose()?;
    let is_wanted = |class: Class| n.as_ref().is_none_or(|n| class.contains(n));
    let certificates = classes.iter().map(|class| &class.certificate).filter(|found| is_wanted(found.class));
    let mut proofs =
        certificates.map(|found| ClassProof::new(coins, found, meter)).collect::<Result<Vec<_>>>()?;
    proofs.sort_by_cached_key(|proof| proof.residue);
    let bezout = &classes[0].certificate.bezout;
    let wanted_sharing = sharing.iter().filter(|(class, _)| is_wanted(*class));
    Ok(FamilyProof {
        coins: all_written(coins),
        is_as_typed: *coins == analysis.coins,
        bezout: (all_written(bezout), written(&Polynomial::dot(bezout, coins))),
        classes: proofs,
        sharing: wanted_sharing
            .map(|(class, factor)| (class.residue, class.modulus, factor.to_string()))
            .collect(),
    })
}
