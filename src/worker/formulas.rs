//! A family's formulas, and the working of their proof.

use super::working::{Need, Working};
use super::{Cache, question};
use frobenius_staircase::internal::{
    Class, ClassClaim, Exceptions, Polynomial, Proof, Quantity, Rejection, Result, Ring, Stop, Variables,
    WorkMeter, Writer, in_first_variable, least_threshold, modulus_of_constancy, parse_amount,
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
    /// From here on no two coordinates of an axis are equal, so the picture has just these elbows and corners.
    distinct_from: String,
    working: Working,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FamilyProof {
    coins: Vec<String>,
    /// Whether the coins are in the order of the text, and so of the picture's axes.
    is_as_typed: bool,
    /// The vector u, and the constant u·A.
    bezout: (Vec<String>, String),
    classes: Vec<ClassProof>,
    /// The residue and the modulus of each other class, and a factor of all its members.
    sharing: Vec<(u32, u32, String)>,
}

impl ClassProof {
    /// The working is not kept with a claim, so this runs the checker again.
    fn new(
        coins: &[Polynomial],
        claim: &ClassClaim,
        variables: &Variables,
        meter: &WorkMeter,
    ) -> Result<Self> {
        let mut theorem = claim.check(coins, meter).map_err(Rejection::into_stop)?;
        let ClassClaim { class, threshold, certificate, .. } = claim;
        let [plain, shifted] = [false, true].map(|is_shifted| Writer { variables, is_shifted });
        let write = |p: &Polynomial| plain.expanded(&in_first_variable(p));
        let mut working = Working::new(coins, certificate, &theorem.derivation, theorem.heaviest, &write);
        working.shifts.push(format!("{} == {threshold} + {}", plain.variable(0), shifted.variable(0)));
        theorem.inequalities.retain(|p| p.degree() > 0);
        theorem.inequalities.sort_unstable();
        theorem.inequalities.dedup();
        for p in &theorem.inequalities {
            let identity = Some(shifted.expanded(&in_first_variable(&p.shifted(threshold))));
            working.needs.push(Need { text: write(p), identity, always_holds: true });
        }

        let constancy = modulus_of_constancy(coins, *class);
        let reduced = |coin: &Polynomial| {
            let value = coin.at(&class.residue.into()).expect("a coin has whole values");
            if constancy == BigInt::ZERO { value } else { num_integer::mod_floor(value, constancy.clone()) }
        };
        let neighbours = certificate.coordinates.iter().flat_map(|axis| axis.windows(2));
        let gaps = Vec::from_iter(neighbours.map(|pair| pair[1].minus(&pair[0]).less_one()));
        Ok(Self {
            residue: class.residue,
            modulus: class.modulus,
            threshold: threshold.to_string(),
            constancy: (constancy.to_string(), decimals(&coins.iter().map(reduced).collect::<Vec<_>>())),
            distinct_from: least_threshold(&gaps).max(threshold.clone()).to_string(),
            working,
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
    let variables = Variables::new(&cache.family(meter)?.letters);
    let write =
        |p: &Polynomial| Writer { variables: &variables, is_shifted: false }.expanded(&in_first_variable(p));
    let claims = classes.iter().map(|class| &class.claim).filter(|claim| is_wanted(claim.class));
    let mut proofs =
        claims.map(|claim| ClassProof::new(coins, claim, &variables, meter)).collect::<Result<Vec<_>>>()?;
    proofs.sort_by_cached_key(|proof| proof.residue);
    let bezout = &classes[0].claim.bezout;
    let wanted_sharing = sharing.iter().filter(|(class, _)| is_wanted(*class));
    Ok(FamilyProof {
        coins: coins.iter().map(write).collect(),
        is_as_typed: *coins == analysis.coins,
        bezout: (bezout.iter().map(write).collect(), write(&Polynomial::dot(bezout, coins))),
        classes: proofs,
        sharing: wanted_sharing
            .map(|(class, factor)| (class.residue, class.modulus, factor.to_string()))
            .collect(),
    })
}
