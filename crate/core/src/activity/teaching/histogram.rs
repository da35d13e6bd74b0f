//! The same experiment in world after world, counted up.

use super::{check_repeats, priced};
use crate::activity::experiment::{Field, InTurn, Mean, compare_field};
use crate::estimate::midpoint::ROUNDING;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::setup::Policy;
use crate::simulate::problem::Problem;
use crate::simulate::run::score;
use crate::simulate::world::World;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Histogram {
    pub worlds: u32,
    /// (value, worlds with that value), by rising value.
    pub bars: Vec<(f64, u32)>,
    pub mean: f64,
}

/// ADG against paying every target.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Duel {
    /// Of ADG's profit less the other's.
    pub lead: Histogram,
    pub wins: u32,
    pub ties: u32,
    pub losses: u32,
}

impl Histogram {
    fn of(values: &[f64]) -> Self {
        let mut bars: Vec<(f64, u32)> = Vec::new();
        for &value in values {
            let place = bars.partition_point(|bar| bar.0 < value - ROUNDING);
            match bars.get_mut(place).filter(|bar| bar.0 <= value + ROUNDING) {
                Some(bar) => bar.1 += 1,
                None => bars.insert(place, (value, 1)),
            }
        }
        Self { worlds: values.len() as u32, bars, mean: Mean::of(values.iter().copied()).value }
    }
}

/// How many people `seeds` reach in each of the worlds `0..worlds`.
pub fn cascades(problem: &Problem, seeds: &[Node], worlds: u32) -> Result<Histogram> {
    check_repeats(worlds)?;
    let seeds = priced(problem, seeds)?;
    let reach = |number| {
        let world = World::new(&problem.setup, number, &[]);
        f64::from(score(problem, &seeds, &world, &mut |_| ()).activated)
    };
    Ok(Histogram::of(&(0..worlds).map(reach).collect::<Vec<_>>()))
}

pub async fn duel(problem: &Problem, worlds: u32, sampler: Sampler<'_>) -> Result<Duel> {
    let rivals = [Policy::Adg.into(), Policy::All.into()];
    let field = &mut Field::new(&rivals, worlds);
    let results = compare_field(problem, field, sampler, &InTurn, &mut |_| ()).await?.results;
    let pairs = results[0].profits.iter().zip(&results[1].profits);
    let leads: Vec<_> = pairs.map(|(adaptive, fixed)| adaptive - fixed).collect();
    let ahead = |sign: f64| leads.iter().filter(|&lead| sign * lead > ROUNDING).count() as u32;
    let (wins, losses) = (ahead(1.0), ahead(-1.0));
    Ok(Duel { lead: Histogram::of(&leads), wins, ties: worlds - wins - losses, losses })
}
