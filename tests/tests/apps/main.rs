//! What an application needs around its queries: logging in, terminology, references, loading and blocking calls.

mod attachments;
mod blocking;
mod browser;
mod constructors;
mod launch;
mod loading;
mod oidc;
mod per_user;
mod references;
mod sessions;
mod terminology_answers;

#[track_caller]
fn assert_says(error: &impl ToString, words: &str) {
    let text = error.to_string();
    assert!(text.contains(words), "{words:?} is not in: {text}");
}
