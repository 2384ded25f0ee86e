//! What an application needs around its queries: logging in, terminology, references, loading and blocking calls.

mod attachments;
mod blocking;
mod browser;
mod constructors;
mod launch;
mod loading;
mod oidc;
mod operation_rows;
mod per_user;
mod references;
mod search_options;
mod sessions;
mod terminology_answers;
mod terminology_sandbox;

#[track_caller]
fn assert_says(error: &impl ToString, words: &str) {
    let text = error.to_string();
    assert!(text.contains(words), "{words:?} is not in: {text}");
}
