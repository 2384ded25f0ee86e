//! Timing several contenders in turns, so that a noisy moment costs them all alike.

use std::hint::black_box;
use std::time::Instant;

/// Each contender runs this many times.
pub const ROUNDS: usize = 75;

/// Makes a contender of `work`. Dropping its result is part of its time.
pub fn contender<'a, T>(mut work: impl FnMut() -> T + 'a) -> Box<dyn FnMut() + 'a> {
    Box::new(move || drop(black_box(work())))
}

/// The best time of each contender, in seconds.
pub fn best<const N: usize>(mut contenders: [Box<dyn FnMut() + '_>; N]) -> [f64; N] {
    let mut best = [f64::INFINITY; N];
    for _ in 0..ROUNDS {
        for (contender, best) in contenders.iter_mut().zip(&mut best) {
            let start = Instant::now();
            contender();
            *best = best.min(start.elapsed().as_secs_f64());
        }
    }
    best
}

/// The geometric mean.
pub fn mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

/// Megabytes a second.
pub fn speed(bytes: usize, seconds: f64) -> f64 {
    bytes as f64 / seconds / 1e6
}
