//! The policies, as the flags list them.

use seedwise::Policy;
use seedwise::internal::policy::{Profile, profile_of};

pub fn policy_help(default: &str, is_offered: fn(&Profile) -> bool) -> String {
    let profiles = Policy::LIST.iter().map(|&policy| profile_of(policy)).filter(is_offered);
    let names: Vec<_> = profiles.map(|profile| profile.name).collect();
    format!("{} [default: {default}]", names.join(", "))
}
