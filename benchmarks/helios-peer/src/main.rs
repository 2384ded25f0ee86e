//! Times helios-fhirpath. It takes the job that fhirpath.js's script does, and answers in the same form.

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

use helios_fhir::FhirResource;
use helios_fhirpath::{EvaluationContext, evaluator, parse_expression};
use serde::Deserialize;

#[derive(Deserialize)]
struct Job {
    expressions: Vec<String>,
    resources: Vec<String>,
    rounds: usize,
}

fn main() -> Result<(), Box<dyn Error>> {
    let job: Job = serde_json::from_reader(std::io::stdin().lock())?;
    let parse = |json: &String| EvaluationContext::new(vec![FhirResource::R4(serde_json::from_str(json).unwrap())]);
    let parsed: Vec<EvaluationContext> = job.resources.iter().map(parse).collect();
    let mut answers = Vec::new();
    for text in &job.expressions {
        let expression = parse_expression(text)?;
        let evaluate =
            |context: &EvaluationContext| drop(black_box(evaluator::evaluate(&expression, context, None).unwrap()));
        answers.push([
            best(job.rounds, || job.resources.iter().for_each(|json| evaluate(&parse(json)))),
            best(job.rounds, || parsed.iter().for_each(evaluate)),
        ]);
    }
    Ok(serde_json::to_writer(std::io::stdout(), &answers)?)
}

/// The best time of some rounds, in seconds.
fn best(rounds: usize, work: impl Fn()) -> f64 {
    let time = |_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    };
    (0..rounds).map(time).fold(f64::INFINITY, f64::min)
}
