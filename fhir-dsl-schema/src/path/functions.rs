//! The steps that call a function on each value.

use super::check::{MISFIT, PathChecker};
use super::conditions::split_token;
use super::focus::{Role, Scale, Value};
use super::{Action, Argument, Focus, Path, PathError, Stage, Step, Steps, Suspect};
use crate::RustType;
use crate::fhirpath::{Extensions, Type};
use crate::rules::{Origin, TokenSet, ValueRule};
use crate::suggest::nearest;

impl PathChecker<'_> {
    pub(super) fn function(&mut self, step: &Step) -> Result<(), PathError> {
        match step {
            Step::Join(Argument::List(_))
            | Step::Extension(Argument::List(_))
            | Step::Coding(Argument::List(_))
            | Step::ValueOf(Argument::List(_)) => {
                return Err(self.error("a path's function takes one value, not a list".into()));
            }
            Step::Name(name) => self.element(name)?,
            Step::Subquery(_) => return Err(self.error("a subquery comes after `Type.parameter`".into())),
            Step::Index(index) => self.pick(step, Stage::Pick(*index))?,
            Step::First => self.pick(step, Stage::Pick(0))?,
            Step::Last => self.pick(step, Stage::Last)?,
            Step::Count => self.summarize(Stage::Count),
            Step::Exists => self.summarize(Stage::Exists),
            Step::Join(separator) => self.join(step, separator)?,
            Step::Sort(keys) => self.sort(step, keys)?,
            Step::Distinct => self.distinct(step)?,
            Step::Min => self.extreme(step, Stage::Min)?,
            Step::Max => self.extreme(step, Stage::Max)?,
            Step::Sum => self.sum(step)?,
            Step::Where(tests, logic) => self.filter(tests, logic)?,
            Step::Coalesce(paths) => self.coalesce(paths)?,
            Step::Start => self.bound(step, "start", Step::Min)?,
            Step::End => self.bound(step, "end", Step::Max)?,
            Step::FhirPath(expression) => self.expression(expression)?,
            Step::Extension(url) => {
                self.element("extension")?;
                self.filter_by("url", url)?;
            }
            Step::OfType(name) => self.of_type(name)?,
            Step::Resolve => {
                self.require(step, "a reference or a canonical", |focus| focus.targets().is_some())?;
                self.follow(|_| true, |_| true)?;
            }
            Step::RefId => {
                self.descend("CodeableReference", "reference");
                self.require(step, "a Reference", |focus| focus.type_name() == "Reference")?;
                self.each(|_, focus| (Action::RefId, vec![focus.with(Value::Text)]));
            }
            Step::Coding(system) => {
                self.codings(step)?;
                self.of_system(system, "code")?;
            }
            Step::HasCoding(tokens) => self.has_coding(step, tokens)?,
            Step::ValueOf(system) => {
                let has_system = |focus: &Focus| matches!(focus.type_name(), "Identifier" | "ContactPoint");
                self.require(step, "an Identifier or a ContactPoint", has_system)?;
                if self.foci.iter().all(|focus| focus.type_name() == "ContactPoint") {
                    let systems = self.checker.path(&self.foci, &[Step::Name("system".into())])?;
                    self.check_code(&systems.foci, system).map_err(|message| self.error(message))?;
                }
                self.of_system(system, "value")?;
            }
            Step::Code => self.code(step)?,
        }
        Ok(())
    }

    /// Keeps the foci that `step` applies to; there must be one.
    pub(super) fn require(&mut self, step: &Step, what: &str, fits: impl Fn(&Focus) -> bool) -> Result<(), PathError> {
        if self.each(|_, focus| if fits(focus) { (Action::Keep, vec![focus.clone()]) } else { MISFIT }) {
            return Ok(());
        }
        let step = step.to_string();
        let function = step.split('(').next().unwrap_or_default();
        let found = match self.foci.iter().find_map(Focus::choice) {
            Some(choice) => format!("a choice of types; add the type to its name, `{}`", choice.name),
            None => format!("of type {}", self.types()),
        };
        Err(self.error(format!("`{function}` applies to {what}, and {} is {found}", self.before())))
    }

    /// Steps from each value of the type `outer` to its `member`.
    pub(super) fn descend(&mut self, outer: &str, member: &str) {
        self.each(|walk, focus| match focus.type_name() == outer {
            true => walk.member(focus, member, Extensions::Unread),
            false => (Action::Keep, vec![focus.clone()]),
        });
    }

    fn codings(&mut self, step: &Step) -> Result<(), PathError> {
        self.descend("CodeableReference", "concept");
        self.descend("CodeableConcept", "coding");
        self.require(step, "a CodeableConcept or a Coding", |focus| focus.type_name() == "Coding")
    }

    fn has_coding(&mut self, step: &Step, tokens: &Argument) -> Result<(), PathError> {
        let binding = self.foci.first().and_then(Focus::binding).and_then(|name| self.checker.schema.value_set(name));
        let mut encoded = Vec::new();
        for token in tokens.items() {
            match token {
                Argument::Literal(text) => {
                    let token = ValueRule::Token(binding).encode(text, Origin::Literal);
                    encoded.push(token.map_err(|problem| self.error(problem))?);
                }
                Argument::Tokens(tokens) => encoded.extend_from_slice(tokens),
                _ => {}
            }
        }
        let wanted = TokenSet::parse(&encoded).map_err(|problem| self.error(problem.into()))?;
        self.codings(step)?;
        self.each(|_, focus| (Action::HasToken(wanted.clone()), vec![focus.clone()]));
        self.summarize(Stage::Exists);
        Ok(())
    }

    fn coalesce(&mut self, written: &[Vec<Step>]) -> Result<(), PathError> {
        let (schema, mut paths, mut types) = (self.checker.schema, Vec::new(), Vec::new());
        for (operand, steps) in written.iter().enumerate() {
            let path = self.inner(operand, steps, false)?;
            types.push(self.checker.rust_type(&path, steps).map_err(|error| error.within(self.at, operand))?);
            paths.push(path);
        }
        let is_same = |ty: &RustType| {
            *ty == types[0] || matches!((ty, &types[0]), (RustType::Reference(_), RustType::Reference(_)))
        };
        let foci: Vec<Focus> = paths.iter().flat_map(|path| path.foci.iter().cloned()).collect();
        let common = match (types.iter().position(|ty| !is_same(ty)), Focus::scale(&foci, schema)) {
            (None, _) => None,
            (_, Some(Scale::Text)) => Some(RustType::String),
            (_, Some(Scale::Date)) => Some(RustType::Text("DateTime")),
            (Some(odd), _) => {
                let [first, other] =
                    [0, odd].map(|at| format!("`{}` is {}", Steps(&written[at]), types[at].render("", "")));
                let message = format!("the paths of `coalesce` must have one type, and {first} but {other}");
                return Err(PathError::at(written[odd].len().saturating_sub(1), message).within(self.at, odd));
            }
        };
        self.first_of(paths, common);
        Ok(())
    }

    /// `start()` and `end()`. A Timing's is that of its `event`s, or else of its bounds.
    fn bound(&mut self, step: &Step, side: &str, extreme: Step) -> Result<(), PathError> {
        let (of_type, name) = (|name: &str| Step::OfType(name.into()), |name: &str| Step::Name(name.into()));
        let ways = [
            vec![of_type("dateTime")],
            vec![of_type("Period"), name(side)],
            vec![of_type("instant")],
            vec![of_type("date")],
            vec![of_type("Timing"), name("event"), extreme],
            vec![of_type("Timing"), name("repeat"), name("boundsPeriod"), name(side)],
        ];
        let paths: Vec<Path> = ways.iter().filter_map(|way| self.checker.path(&self.foci, way).ok()).collect();
        if paths.is_empty() {
            let (before, types) = (self.before(), self.types());
            let problem = format!("`{step}` applies to a date, a Period or a Timing, and {before} is of type {types}");
            return Err(self.error(problem));
        }
        self.first_of(paths, Some(RustType::Text("DateTime")));
        Ok(())
    }

    /// Goes on with the first of `paths` that has a value. With a `common` type, all their values are read as that.
    fn first_of(&mut self, paths: Vec<Path>, common: Option<RustType>) {
        let many_parents = self.foci.iter().any(|focus| focus.many);
        let many = many_parents || paths.iter().any(Path::is_list);
        let reached = || paths.iter().flat_map(|path| &path.foci);
        let types: Vec<Type> = reached().flat_map(|focus| focus.types(self.checker.schema)).collect();
        self.foci.clear();
        for focus in reached() {
            let value = common.clone().map_or(focus.value.clone(), |common| Value::Computed(common, types.clone()));
            let focus = Focus { many, many_parents, ..focus.with(value) };
            if !self.foci.contains(&focus) {
                self.foci.push(focus);
            }
        }
        self.stages.push(Stage::Coalesce(paths));
    }

    #[cfg(not(feature = "fhirpath"))]
    fn expression(&mut self, _: &Argument) -> Result<(), PathError> {
        Err(self.error("`fhirpath(…)` needs the feature `fhirpath` of `fhir-dsl`".into()))
    }

    /// `fhirpath("…")`, which is evaluated on each value by itself.
    #[cfg(feature = "fhirpath")]
    fn expression(&mut self, expression: &Argument) -> Result<(), PathError> {
        use crate::fhirpath::{Checker, Count, Output, Shape};

        let schema = self.checker.schema;
        let text = expression.text().ok_or_else(|| self.error("`fhirpath` takes an expression in quotes".into()))?;
        let context = Shape::among(self.foci.iter().flat_map(|focus| focus.types(schema)), Count::One);
        let holder = |focus: &Focus| match focus.role {
            Role::Nested => Type::Resource,
            _ => Type::named(schema, focus.resource).unwrap_or(Type::Resource),
        };
        let resource = Shape::among(self.foci.iter().map(holder), Count::One);
        let checker = Checker { context, resource, ..Checker::new(schema, Type::Resource) };
        let checked = checker.check(text).map_err(|error| self.error(error.render(text)))?;
        let rust_type = match checked.shape.output(schema) {
            Output::Count => RustType::Scalar("usize"),
            Output::Typed(rust_type) => rust_type,
            Output::Mixed => RustType::Text("PathValue"),
        };
        let (count, types) = (checked.shape.count, checked.shape.types().into_iter().flatten().collect());
        self.is_certain =
            self.at == 0 && count == Count::One && matches!(rust_type, RustType::Scalar("bool" | "usize"));
        let many = count == Count::Many || self.foci.iter().any(|focus| focus.many);
        self.foci = vec![Focus { many, ..self.foci[0].with(Value::Computed(rust_type, types)) }];
        self.stages.push(Stage::Expression(checked.plan.into(), text.into()));
        self.is_ended = true;
        Ok(())
    }

    fn of_system(&mut self, system: &Argument, member: &'static str) -> Result<(), PathError> {
        if let Some((text, own, _)) = split_token(system) {
            let message = format!("this takes the system alone, so it finds nothing; write {own}");
            self.suspects.push(Suspect { text, warning: self.error(message) });
        }
        // A field takes the system's first value. A condition must see them all, or it would miss a later one.
        if self.is_condition && self.at + 1 == self.steps.len() {
            self.filter_by("system", system)?;
            return self.element(member);
        }
        let (system, is_per_list) =
            (system.text().unwrap_or_default(), self.foci.iter().any(|focus| focus.many_parents));
        self.each(|_, focus| {
            let text = Focus { many: focus.many_parents, ..focus.with(Value::Text) };
            (Action::OfSystem { system: system.into(), member, is_per_list }, vec![text])
        });
        Ok(())
    }

    fn code(&mut self, step: &Step) -> Result<(), PathError> {
        let schema = self.checker.schema;
        let set_of = move |focus: &Focus| schema.value_set(focus.binding()?);
        self.require(step, "an element with a required binding", |focus| set_of(focus).is_some())?;
        self.each(|_, focus| match (focus.type_name(), set_of(focus)) {
            ("code", _) => (Action::Keep, vec![focus.clone()]),
            (_, Some(set)) => (Action::Code(set), vec![focus.with(Value::Code(set.rust_name))]),
            (_, None) => MISFIT,
        });
        Ok(())
    }

    fn of_type(&mut self, name: &str) -> Result<(), PathError> {
        let schema = self.checker.schema;
        let resource = schema.resource_name(name);
        let mut allowed: Vec<&'static str> = Vec::new();
        for focus in &self.foci {
            match (focus.choice(), focus.targets()) {
                (Some(choice), _) => allowed.extend(choice.types.iter().map(|ty| ty.name)),
                (_, Some(targets)) => allowed.extend(targets.names(schema).into_iter().chain([focus.type_name()])),
                _ if focus.type_name() == "Resource" => allowed.extend(schema.resource_names()),
                _ => allowed.push(focus.type_name()),
            }
        }
        let Some(name) = allowed.iter().copied().find(|known| *known == name) else {
            allowed.dedup();
            let advice = match nearest(name, allowed.iter().copied()) {
                Some(near) => format!("did you mean `{near}`?"),
                None if allowed.len() > 60 => "name a resource type".to_owned(),
                None => format!("it can be {}", allowed.join(", ")),
            };
            return Err(self.error(format!("{} is never of type {name}; {advice}", self.before())));
        };
        // A reference names its target's type, so the id needs no include.
        if resource.is_some() && self.steps.get(self.at + 1) == Some(&Step::RefId) {
            self.descend("CodeableReference", "reference");
            self.require(&Step::RefId, "a Reference", |focus| focus.type_name() == "Reference")?;
            self.each(|_, focus| (Action::RefTo(name), vec![focus.clone()]));
            return Ok(());
        }
        if resource.is_some() && self.foci.iter().any(|focus| focus.targets().is_some()) {
            self.follow(|_| true, |target| target == name)?;
        }
        self.each(|_, focus| match (&focus.value, resource) {
            (Value::Choice(element), _) => element.types.iter().position(|ty| ty.name == name).map_or(MISFIT, |at| {
                let ty = &element.types[at];
                (Action::Only(ty.id), vec![focus.with(Value::Typed { element, ty, targets: ty.targets.clone() })])
            }),
            (Value::Typed { ty, targets, .. }, _) if ty.name == name && name == "Reference" => {
                (Action::Keep, vec![focus.with(Value::Unfollowed(targets.clone()))])
            }
            (Value::Typed { ty, .. }, Some(resource)) if ty.name == "Resource" => (
                Type::named(schema, resource).map_or(Action::Drop, Action::Only),
                vec![focus.enter(resource, Role::Nested)],
            ),
            _ if focus.type_name() == name => (Action::Keep, vec![focus.clone()]),
            _ => MISFIT,
        });
        Ok(())
    }
}
