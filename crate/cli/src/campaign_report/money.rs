//! Fees, payments and accounts as text. Unlike estimates, they keep all their decimals.

/// Two, or as many more as somebody stated. A computed amount, such as a made-up cost, gets two.
fn decimals(amount: f64) -> usize {
    let is_whole_at = |&decimals: &usize| {
        (rounded(amount, decimals) - amount).abs() <= 1e-13 * amount.abs()
            && amount.abs() * 10f64.powi(decimals as i32) <= 1e9
    };
    (2..=6).find(is_whole_at).unwrap_or(2)
}

fn rounded(amount: f64, decimals: usize) -> f64 {
    format!("{amount:.decimals$}").parse().unwrap_or(amount)
}

pub fn money(amount: f64) -> String {
    format!("{amount:.*}", decimals(amount))
}

/// Revenue, cost and profit, such that the first less the second is the third, as they are shown.
pub fn balance(revenue: f64, cost: f64) -> [String; 3] {
    let decimals = decimals(revenue).max(decimals(cost));
    let [revenue, cost] = [revenue, cost].map(|amount| rounded(amount, decimals));
    [revenue, cost, revenue - cost].map(|amount| format!("{amount:.decimals$}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stated_amounts_keep_their_decimals_and_a_balance_adds_up() {
        let amounts = [1149.49, 90.0, 0.004, 0.1 + 0.2, 10.0 / 3.0];
        assert_eq!(amounts.map(money), ["1149.49", "90.00", "0.004", "0.30", "3.33"]);
        assert_eq!(balance(200.0, 89.75), ["200.00", "89.75", "110.25"]);
        assert_eq!(balance(0.375, 0.25), ["0.375", "0.250", "0.125"]);
        assert_eq!(balance(20.0 / 3.0, 10.0 / 3.0), ["6.67", "3.33", "3.34"]);
    }
}
