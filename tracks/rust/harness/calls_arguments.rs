//! Turns JSON, as xr writes it, into arguments.

use std::collections::BTreeMap;
use std::iter::Peekable;
use std::str::Chars;

pub enum Json {
    /// A number, a boolean or `null`.
    Word(String),
    Text(&'static str),
    List(Vec<Json>),
    Map(Vec<(Json, Json)>),
}

pub fn parse_list(text: &str) -> Vec<Json> {
    let mut rest = text.chars().peekable();
    rest.next();
    parse_items(&mut rest)
}

/// Up to the closing bracket. The keys and values of a map come by turns.
fn parse_items(rest: &mut Peekable<Chars>) -> Vec<Json> {
    let mut items = Vec::new();
    loop {
        items.push(match rest.next() {
            None | Some(']' | '}') => return items,
            Some(',' | ':') => continue,
            Some('"') => Json::Text(Box::leak(parse_text(rest, '"').into_boxed_str())),
            Some('[') => Json::List(parse_items(rest)),
            Some('{') => {
                let mut parts = parse_items(rest).into_iter();
                Json::Map(std::iter::from_fn(|| parts.next().zip(parts.next())).collect())
            }
            Some(first) => {
                let others = std::iter::from_fn(|| rest.next_if(|next| !",]}".contains(*next)));
                Json::Word(std::iter::once(first).chain(others).collect())
            }
        });
    }
}

/// Up to the closing mark, with the escapes of JSON or of `Debug`.
pub fn parse_text(rest: &mut Peekable<Chars>, mark: char) -> String {
    let mut text = String::new();
    while let Some(next) = rest.next().filter(|&next| next != mark) {
        text.push(match (next == '\\').then(|| rest.next()).flatten() {
            None => next,
            Some('n') => '\n',
            Some('r') => '\r',
            Some('t') => '\t',
            Some('b') => '\x08',
            Some('f') => '\x0c',
            Some('0') => '\0',
            Some('u') => {
                let digits: String = match rest.next_if_eq(&'{') {
                    Some(_) => rest.take_while(|&digit| digit != '}').collect(),
                    None => rest.take(4).collect(),
                };
                u32::from_str_radix(&digits, 16).ok().and_then(char::from_u32).unwrap_or(char::REPLACEMENT_CHARACTER)
            }
            Some(other) => other,
        });
    }
    text
}

pub trait Argument: Sized + 'static {
    /// `None` if the type cannot hold the value.
    fn from_json(json: &Json) -> Option<Self>;
}

macro_rules! parsed {
    ($($kind:ty),*) => {$(
        impl Argument for $kind {
            fn from_json(json: &Json) -> Option<Self> {
                match json {
                    Json::Word(word) => word.parse().ok(),
                    Json::Text(text) => text.parse().ok(),
                    _ => None,
                }
            }
        }
    )*};
}
parsed!(bool, char, String, f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

impl Argument for &'static str {
    fn from_json(json: &Json) -> Option<Self> {
        let Json::Text(text) = json else { return None };
        Some(text)
    }
}

impl<T: Argument> Argument for Vec<T> {
    fn from_json(json: &Json) -> Option<Self> {
        let Json::List(items) = json else { return None };
        let mut list = Vec::new();
        for item in items {
            list.push(T::from_json(item)?);
        }
        Some(list)
    }
}

impl<T: Argument, const LENGTH: usize> Argument for [T; LENGTH] {
    fn from_json(json: &Json) -> Option<Self> {
        Vec::from_json(json)?.try_into().ok()
    }
}

impl<K: Argument + Ord, V: Argument> Argument for BTreeMap<K, V> {
    fn from_json(json: &Json) -> Option<Self> {
        let Json::Map(entries) = json else { return None };
        let mut map = BTreeMap::new();
        for (key, value) in entries {
            map.insert(K::from_json(key)?, V::from_json(value)?);
        }
        Some(map)
    }
}
