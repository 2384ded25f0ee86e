//! `any`, `all` and `flat_map` for closures that can fail. Each stops at the first error.

use super::Result;

#[cfg(feature = "files")]
pub fn any<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> Result<bool>) -> Result<bool> {
    for item in items {
        if test(item)? {
            return Ok(true);
        }
    }
    Ok(false)
}

#[cfg(feature = "files")]
pub fn all<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> Result<bool>) -> Result<bool> {
    Ok(!any(items, |item| Ok(!test(item)?))?)
}

pub fn flat_mapped<T, I: IntoIterator>(
    items: impl IntoIterator<Item = T>,
    mut map: impl FnMut(T) -> Result<I>,
) -> Result<Vec<I::Item>> {
    let mut all = Vec::new();
    items.into_iter().try_for_each(|item| map(item).map(|some| all.extend(some))).map(|()| all)
}
