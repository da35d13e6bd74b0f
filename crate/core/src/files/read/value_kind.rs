//! What the name of a column or an edge attribute says of its numbers, in any format.

use super::name::{has_any_word, is_among, key, words};

const PROBABILITY_STEMS: &str = "probab probal wahrscheinlich chance likelihood";
const PROBABILITY_NAMES: &str = "p pp pr prob probs edgeprob actprob";
const WEIGHT_NAMES: &str = "w value strength influence gewicht poids peso";
const OTHER_ENDINGS: &str = "time timestamp date year count sign rating distance length cost type \
    label name index color colour width betweenness pvalue";
/// These make a weight its opposite, or a column an order or a clock.
const NO_WEIGHT_WORDS: &str = "inv inverse inverted dist rank ranking order position sec secs \
    second seconds ms step frame start end onset terminus";
const COUNT_WORDS: &str = "n count counts num freq frequency times contacts messages calls emails \
    interactions meetings mentions retweets replies visits intensity anzahl nombre";

/// What a heading says that its numbers are, the likeliest to be probabilities first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum ValueKind {
    Probability,
    Weight,
    #[default]
    Unstated,
    Other,
}

impl ValueKind {
    pub fn of(name: &str) -> Self {
        let key = key(name);
        let has_probability_word = has_any_word(name, "prob")
            || PROBABILITY_STEMS.split(' ').any(|stem| key.contains(stem));
        if is_among(&key, PROBABILITY_NAMES) || has_probability_word {
            Self::Probability
        } else if has_any_word(name, NO_WEIGHT_WORDS) && !names_a_count(name) {
            Self::Other
        } else if is_among(&key, WEIGHT_NAMES) || key.contains("weight") {
            Self::Weight
        } else if is_among(&key, "id key t ts")
            || OTHER_ENDINGS.split(' ').any(|ending| key.ends_with(ending))
        {
            Self::Other
        } else {
            Self::Unstated
        }
    }
}

pub(super) fn names_a_count(name: &str) -> bool {
    words(name).iter().any(|word| is_among(word, COUNT_WORDS))
}
