//! The policies, as the flags list them.

use seedwise::Policy;

pub fn policy_help(default: &str, is_offered: fn(Policy) -> bool) -> String {
    let name =
        |policy: Policy| if policy == Policy::Nsg { "nsg (or greedy)" } else { policy.name() };
    let names: Vec<_> =
        Policy::LIST.iter().copied().filter(|&one| is_offered(one)).map(name).collect();
    format!("{} [default: {default}]", names.join(", "))
}
