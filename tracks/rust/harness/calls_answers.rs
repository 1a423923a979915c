//! Turns an answer's `Debug` text into JSON. Whatever a test compares has that trait, and no other is sure.

use std::iter::Peekable;
use std::str::Chars;

use super::arguments::parse_text;

/// The protocol's line for an answer.
pub fn outcome(debug: &str, constants: &[(String, &str)], gives_map: bool) -> String {
    if debug.starts_with("Err(") {
        return format!("refused {debug}");
    }
    let mut reader = Reader { rest: debug.chars().peekable(), constants, gives_map };
    format!("answer {}", reader.value())
}

struct Reader<'a> {
    rest: Peekable<Chars<'a>>,
    constants: &'a [(String, &'a str)],
    gives_map: bool,
}

impl Reader<'_> {
    fn value(&mut self) -> String {
        match self.rest.next_if(|next| "\"'[({".contains(*next)) {
            Some(mark @ ('"' | '\'')) => quoted(&parse_text(&mut self.rest, mark)),
            Some(bracket) => self.collection(bracket == '{' && self.gives_map),
            None => self.named(),
        }
    }

    /// Up to the closing bracket. Sets and tuples are lists.
    fn collection(&mut self, mut is_map: bool) -> String {
        let mut items: Vec<String> = Vec::new();
        loop {
            match self.rest.next_if(|next| ", :])}".contains(*next)) {
                Some(',' | ' ') => {}
                Some(':') => {
                    is_map = true;
                    let key = items.pop().unwrap_or_default();
                    while self.rest.next_if_eq(&' ').is_some() {}
                    let value = self.value();
                    items.push(format!("{}:{value}", if key.starts_with('"') { key } else { quoted(&key) }));
                }
                None if self.rest.peek().is_some() => items.push(self.value()),
                _ if is_map => return format!("{{{}}}", items.join(",")),
                _ => return format!("[{}]", items.join(",")),
            }
        }
    }

    /// A number, or a name with any fields. A wrapper such as `Some` stands for what it holds.
    fn named(&mut self) -> String {
        let word: String = std::iter::from_fn(|| self.rest.next_if(|next| !",:[](){}".contains(*next))).collect();
        if let Some(bracket) = self.rest.next_if(|next| "({".contains(*next)) {
            let fields = self.collection(false);
            let is_wrapper = bracket == '(' && matches!(word.as_str(), "Some" | "Ok");
            return if is_wrapper { fields[1..fields.len() - 1].to_string() } else { fields };
        }
        match self.constants.iter().find(|(debug, _)| *debug == word) {
            Some((_, text)) => quoted(text),
            None if word == "None" => "null".to_string(),
            None if word.parse::<bool>().is_ok() || word.parse().map_or(false, f64::is_finite) => word,
            None => quoted(&word),
        }
    }
}

fn quoted(text: &str) -> String {
    let mut json = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' | '\0'..='\x1f' => json += &format!("\\u{:04x}", character as u32),
            _ => json.push(character),
        }
    }
    json + "\""
}
