//! Which messages a Fluent file has, and which values each of them takes.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

/// The names of each message's values, by its key.
pub type Messages = BTreeMap<String, BTreeSet<String>>;

pub fn parse(source: &str) -> Result<Messages, String> {
    let resource = fluent_syntax::parser::parse(source).map_err(|(_, errors)| {
        let line = source.bytes().take(errors[0].pos.start).filter(|&byte| byte == b'\n').count() + 1;
        format!("line {line}: {}", errors[0])
    })?;
    let mut messages = Messages::new();
    for entry in resource.body {
        let Entry::Message(message) = entry else { continue };
        let key = message.id.name;
        let pattern = message.value.ok_or_else(|| format!("`{key}` has no text"))?;
        let values = values_of_pattern(&pattern).map_err(|fault| format!("`{key}` {fault}"))?;
        if messages.insert(key.to_owned(), values).is_some() {
            return Err(format!("`{key}` stands twice"));
        }
    }
    Ok(messages)
}

/// A translation may leave out a value, but a call gives no others than those of the reference.
pub fn differences(reference: &Messages, translation: &Messages) -> Vec<String> {
    let missing = reference.keys().filter(|key| !translation.contains_key(*key));
    let mut differences: Vec<String> = missing.map(|key| format!("`{key}` is missing")).collect();
    for (key, values) in translation {
        match reference.get(key) {
            None => differences.push(format!("`{key}` is not in the English file")),
            Some(given) => differences
                .extend(values.difference(given).map(|name| format!("`{key}` is given no `${name}`"))),
        }
    }
    differences
}

type Values = Result<BTreeSet<String>, &'static str>;

fn values_of_pattern(pattern: &Pattern<&str>) -> Values {
    let mut values = BTreeSet::new();
    for element in &pattern.elements {
        if let PatternElement::Placeable { expression } = element {
            values.extend(values_of_expression(expression)?);
        }
    }
    Ok(values)
}

fn values_of_expression(expression: &Expression<&str>) -> Values {
    match expression {
        Expression::Inline(inline) => values_of_inline(inline),
        Expression::Select { selector, variants } => {
            let mut values = values_of_inline(selector)?;
            for variant in variants {
                values.extend(values_of_pattern(&variant.value)?);
            }
            Ok(values)
        }
    }
}

fn values_of_inline(inline: &InlineExpression<&str>) -> Values {
    match inline {
        InlineExpression::VariableReference { id } => Ok([id.name.to_owned()].into()),
        InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => Ok([].into()),
        InlineExpression::Placeable { expression } => values_of_expression(expression),
        _ => Err("refers to a message, term or function; write a value as `{ $name }`"),
    }
}
