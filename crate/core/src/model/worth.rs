//! What each person is worth, and who is on board already.
//!
//! Samplers and policies count in *people*: someone of average worth is one. Money comes in only
//! through [`Worth::unit`], so the paper's errors and floors keep their meaning at any price.

use super::error::{Result, require};
use super::network::{Network, Node};
use super::setup::{PersonWorth, Setup};
use std::ops::RangeInclusive;

/// What one person may be worth. It keeps every cost finite when it is counted in people.
pub const VALUES: RangeInclusive<f64> = 1e-6..=1e9;
/// Cascades are summed in whole points, so that the order of adding does not matter.
const POINTS_PER_PERSON: f64 = 65_536.0;
/// Beside someone of enormous worth, the points are made finer until everyone has this many.
const FEWEST_POINTS: f64 = 256.0;
/// Keeps the sums of a hundred million cascades within 64 bits.
const MOST_POINTS_IN_ALL: f64 = 1e11;

/// What reaching each person earns.
#[derive(Clone, Debug, PartialEq)]
pub struct Worth {
    unit: f64,
    population: f64,
    /// In money, by node. Empty where everyone is worth `unit`.
    amounts: Vec<f64>,
    /// By node. Empty where nobody is.
    on_board: Vec<bool>,
    /// Whether those who are not on board differ in worth.
    differs: bool,
    points_per_person: f64,
}

impl Worth {
    pub(crate) fn uniform(node_count: usize, unit: f64) -> Self {
        let (population, amounts, on_board) = (node_count as f64, Vec::new(), Vec::new());
        Self { unit, population, amounts, on_board, differs: false, points_per_person: 1.0 }
    }

    pub(crate) fn new(network: &Network, setup: &Setup) -> Result<Self> {
        let (count, value) = (network.node_count(), setup.value.unwrap_or(1.0));
        check_value(value)?;
        if setup.worth.is_empty() && setup.active.is_empty() {
            return Ok(Self::uniform(count, value));
        }
        let mut named = setup.worth.iter().map(|row| &row.node).chain(&setup.active);
        require(named.all(|node| node.index() < count), || {
            "the table of people names someone who is not in the graph".into()
        })?;
        let (mut amounts, mut on_board) = (vec![value; count], vec![false; count]);
        for &PersonWorth { node, worth } in &setup.worth {
            require(worth == 0.0 || VALUES.contains(&worth), || {
                let name = network.label(node);
                format!("\"{name}\" cannot be worth {worth:?}: use 0, or 0.000001 to 1e9")
            })?;
            amounts[node.index()] = worth;
        }
        for node in &setup.active {
            (amounts[node.index()], on_board[node.index()]) = (0.0, true);
        }
        let population = on_board.iter().filter(|&&is_on_board| !is_on_board).count() as f64;
        let total: f64 = amounts.iter().sum();
        require(total > 0.0, || {
            "there is nothing to earn: everyone is on board already, or worth 0".into()
        })?;
        let unit = if setup.worth.is_empty() { value } else { total / population };
        let least = amounts.iter().copied().filter(|&amount| amount > 0.0).fold(unit, f64::min);
        let finer = (FEWEST_POINTS * unit / least).min(MOST_POINTS_IN_ALL / population);
        let (differs, points_per_person) = (!setup.worth.is_empty(), finer.max(POINTS_PER_PERSON));
        Ok(Self { unit, population, amounts, on_board, differs, points_per_person })
    }

    /// The mean worth, in money, of those who are not on board.
    pub fn unit(&self) -> f64 {
        self.unit
    }

    /// The worth of the whole graph, in people. It takes the place of the paper's n.
    pub fn population(&self) -> f64 {
        self.population
    }

    pub fn is_uniform(&self) -> bool {
        self.amounts.is_empty()
    }

    /// Whether an amount of money says nothing sure about a number of people.
    pub fn differs(&self) -> bool {
        self.differs
    }

    pub fn is_on_board(&self, node: Node) -> bool {
        self.on_board.get(node.index()) == Some(&true)
    }

    /// In money.
    pub fn of(&self, nodes: &[Node]) -> f64 {
        if self.is_uniform() {
            return self.unit * nodes.len() as f64;
        }
        nodes.iter().fold(0.0, |sum, node| sum + self.amounts[node.index()])
    }

    /// In people.
    pub fn weight(&self, node: Node) -> f64 {
        self.amounts.get(node.index()).map_or(1.0, |amount| amount / self.unit)
    }

    pub(crate) fn points(&self, nodes: &[u32]) -> u64 {
        if self.is_uniform() {
            return nodes.len() as u64;
        }
        let scale = self.points_per_person / self.unit;
        nodes.iter().map(|&node| (self.amounts[node as usize] * scale + 0.5) as u64).sum()
    }

    pub(crate) fn people_per_point(&self) -> f64 {
        1.0 / self.points_per_person
    }
}

pub(crate) fn check_value(value: f64) -> Result<()> {
    require(VALUES.contains(&value), || {
        format!("one person cannot be worth {value:?}: use 0.000001 to 1e9")
    })
}
