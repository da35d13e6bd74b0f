//! The headings in a table of people that speak of money, or of who is already on board.

use super::name::{has_any_word, has_word, is_among, key};

const COST_WORDS: &str = "cost price fee kosten preis coût prix precio costo custo honorar gebühr";

/// How plainly a heading names the cost: 0 for "cost", 1 for "unit cost", 2 for "unitcost".
pub(super) fn cost_rank(name: &str) -> Option<usize> {
    let key = key(name);
    let tests: [&dyn Fn(&str) -> bool; 3] = [
        &|word| key.strip_prefix(word).is_some_and(|rest| ["", "s"].contains(&rest)),
        &|word| has_any_word(name, word),
        // "Fee" hides in "coffee", and "custo" in "customer".
        &|word| !is_among(word, "fee custo") && key.contains(word),
    ];
    tests.iter().position(|test| COST_WORDS.split(' ').any(test))
}

pub(super) fn names_a_cost(name: &str) -> bool {
    cost_rank(name).is_some()
}

pub(super) fn names_worth(name: &str) -> bool {
    has_any_word(name, "worth ltv clv") && !has_word(name, "net")
        || is_among(&key(name), "lifetimevalue customervalue customerlifetimevalue")
}

pub(super) fn names_activity(name: &str) -> bool {
    is_among(&key(name), "active isactive alreadyactive activated onboard alreadyonboard")
}
