//! The closing table: which of Euclid and Stein won, by how much, and where `gcd` stands.

/// Nanoseconds a call on one kind of input, for the methods that the filter let through.
pub struct Row {
    pub input: String,
    pub euclid: Option<f64>,
    pub stein: Option<f64>,
    pub gcd: Option<f64>,
}

impl Row {
    fn winner(&self) -> Option<String> {
        let (euclid, stein) = (self.euclid?, self.stein?);
        let name = if euclid < stein { "Euclid" } else { "Stein" };
        Some(format!("{name:6} {:.2}x", euclid.max(stein) / euclid.min(stein)))
    }

    fn standing(&self) -> Option<String> {
        let (winner, gcd) = (self.euclid?.min(self.stein?), self.gcd?);
        let side = if gcd < winner { "faster" } else { "slower" };
        Some(format!("{:.2}x {side}", winner.max(gcd) / winner.min(gcd)))
    }
}

/// Prints nothing if none of the three was timed.
pub fn print(mut rows: Vec<Row>) {
    rows.retain(|row| row.euclid.or(row.stein).or(row.gcd).is_some());
    if rows.is_empty() {
        return;
    }
    println!("\nNanoseconds a call, in the best sample (back end: {}).", gcd_asm::BACKEND);
    println!("Euclid is gcd_iterative and Stein is gcd_binary; gcd is the one to call.\n");
    line("input", ["Euclid", "Stein", "gcd", "winner", "gcd against it"]);
    for row in &rows {
        let [euclid, stein, gcd] =
            [row.euclid, row.stein, row.gcd].map(|time| time.map(|time| format!("{time:.1}")));
        let cells = [euclid, stein, gcd, row.winner(), row.standing()];
        line(&row.input, cells.each_ref().map(|cell| cell.as_deref().unwrap_or("-")));
    }
}

fn line(input: &str, [euclid, stein, gcd, winner, standing]: [&str; 5]) {
    println!("{input:14}{euclid:>8}{stein:>8}{gcd:>8}   {winner:15}{standing}");
}
