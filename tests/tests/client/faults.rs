//! Paging through seeded random faults gives each row once, or an error.

use std::sync::LazyLock;

use fhir_dsl::{Client, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};

use crate::auth::Counting;
use crate::patient;

const ROWS: usize = 10_000;
const PAGES: usize = 25;
const SEEDS: u64 = 200;

static BODIES: LazyLock<Vec<Reply>> = LazyLock::new(|| {
    let size = ROWS / PAGES;
    let next = |page: usize| (page + 1 < PAGES).then(|| format!("Patient?p={}", page + 1));
    (0..PAGES).map(|page| Reply::page((page * size..(page + 1) * size).map(patient), next(page).as_deref())).collect()
});

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fault {
    Status(u16),
    Unauthorized,
    Reset,
    Cut(usize),
    /// The page before comes again, with its own next link.
    Repeat,
}

/// The faults that each page meets before it is served.
fn plan(seed: u64) -> Vec<Vec<Fault>> {
    let mut random = fastrand::Rng::with_seed(seed);
    let rate = 0.05 + 0.3 * random.f64();
    let mut fault = |page: usize| {
        let cut = Fault::Cut(random.usize(..5000));
        let kinds = [Fault::Status(429), Fault::Status(503), Fault::Unauthorized, Fault::Reset, cut, Fault::Repeat];
        let kind = kinds[random.usize(..kinds.len() - usize::from(page == 0))];
        (random.f64() < rate).then_some(kind)
    };
    (0..PAGES).map(|page| std::iter::from_fn(|| fault(page)).collect()).collect()
}

/// The documented budget: three attempts for a request, one replay after a 401, and no link twice with nothing new.
fn is_within_budget(faults: &[Fault]) -> bool {
    let requests: Vec<&[Fault]> = faults.split(|fault| *fault == Fault::Repeat).collect();
    requests.len() <= 2
        && requests.iter().all(|faults| {
            faults.iter().filter(|fault| **fault != Fault::Unauthorized).count() < 3
                && !faults.windows(2).any(|pair| pair == [Fault::Unauthorized; 2])
        })
}

async fn run(plan: &[Vec<Fault>]) -> (Vec<usize>, fhir_dsl::Result<()>) {
    let mut left: Vec<_> = plan.iter().map(|faults| faults.clone().into_iter()).collect();
    let server = Scripted::start(move |request| {
        let page = request.param("p").map_or(0, |page| page.parse().unwrap());
        match left[page].next() {
            None => BODIES[page].clone(),
            Some(Fault::Status(status)) => Reply::status(status),
            Some(Fault::Unauthorized) => Reply::status(401),
            Some(Fault::Reset) => Reply::reset(),
            Some(Fault::Cut(bytes)) => BODIES[page].clone().cut(bytes),
            Some(Fault::Repeat) => BODIES[page - 1].clone(),
        }
    })
    .await;
    let client = Client::builder(server.url()).auth(Counting::default()).build().unwrap();
    let (mut rows, mut ids) = (fhir_query!(search Patient select id).stream(&client), Vec::new());
    while let Some(row) = rows.next().await {
        match row {
            Ok(row) => ids.push(row.id.parse().unwrap()),
            Err(error) => return (ids, Err(error)),
        }
    }
    (ids, Ok(()))
}

#[tokio::test(start_paused = true)]
async fn no_run_is_short_in_silence_and_those_within_the_budget_succeed() {
    let (mut within_budget, mut failed) = (0, 0);
    for seed in 0..SEEDS {
        let plan = plan(seed);
        let (ids, end) = run(&plan).await;
        assert!(ids.iter().copied().eq(0..ids.len()), "seed {seed} lost or repeated a row");
        assert!(end.is_err() || ids.len() == ROWS, "seed {seed} ended after {} rows", ids.len());
        if plan.iter().all(|faults| is_within_budget(faults)) {
            assert!(end.is_ok(), "seed {seed}: {end:?} with {plan:?}");
            within_budget += 1;
        }
        failed += u64::from(end.is_err());
    }
    eprintln!("{within_budget} of {SEEDS} runs were within the budget, and {failed} ended with an error");
    assert!(within_budget >= SEEDS / 2 && failed > 0);
}
