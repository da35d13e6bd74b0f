//! A strength, as flags give it and as text shows it.

use seedwise::text::to_two_digits;
use seedwise::{Estimate, Strength};

pub const HELP: &str = "How well word travels: S multiplies every probability, up to 1. LOW..HIGH \
                        says that it is unknown, and the planner then learns it";

pub fn strength(text: &str) -> Result<Strength, &'static str> {
    let (low, high) = text.split_once("..").unwrap_or((text, text));
    // "0.5...2" would otherwise be read as 0.5 to 0.2.
    let number = |end: &str| end.trim().parse().ok().filter(|_| !text.contains("..."));
    let ends = number(low).zip(number(high));
    ends.map(|(low, high)| Strength { low, high })
        .ok_or("use a number such as 0.5, or a range such as 0.25..1.5")
}

pub fn in_words(Estimate { value, low, high }: Estimate) -> String {
    if low == high {
        format!("{value}, taken as known")
    } else {
        let [value, low, high] = [value, low, high].map(to_two_digits);
        format!("{value} (90% range {low} to {high})")
    }
}
