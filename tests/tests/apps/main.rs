//! What an application needs around its queries: logging in, terminology, references, loading and blocking calls.

mod blocking;
mod browser;
mod launch;
mod oidc;
mod per_user;
mod sessions;

#[track_caller]
fn assert_says(error: &impl ToString, words: &str) {
    let text = error.to_string();
    assert!(text.contains(words), "{words:?} is not in: {text}");
}
