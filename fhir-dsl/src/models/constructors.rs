//! Short ways to make and read the datatypes that most resources hold.

macro_rules! constructors {
    () => {
        impl Coding {
            /// A code of a system. It converts into a `CodeableConcept`.
            pub fn new(system: impl Into<String>, code: impl Into<String>) -> Self {
                Self { system: Some(system.into()), code: Some(code.into()), ..Self::default() }
            }

            /// The same code, with text to show for it.
            #[must_use]
            pub fn with_display(mut self, display: impl Into<String>) -> Self {
                self.display = Some(display.into());
                self
            }

            /// Whether it is this code of this system.
            #[inline]
            pub fn is(&self, system: &str, code: &str) -> bool {
                self.system.as_deref() == Some(system) && self.code.as_deref() == Some(code)
            }
        }

        impl From<Coding> for CodeableConcept {
            #[inline]
            fn from(coding: Coding) -> Self {
                Self { coding: vec![coding], ..Self::default() }
            }
        }

        impl CodeableConcept {
            /// A concept with one coding.
            pub fn new(system: impl Into<String>, code: impl Into<String>) -> Self {
                Coding::new(system, code).into()
            }

            /// A concept with text and no code.
            pub fn from_text(text: impl Into<String>) -> Self {
                Self::default().with_text(text)
            }

            /// The same concept, with this text.
            #[must_use]
            pub fn with_text(mut self, text: impl Into<String>) -> Self {
                self.text = Some(text.into());
                self
            }

            /// Whether one of its codings has both this system and this code.
            #[inline]
            pub fn has_coding(&self, system: &str, code: &str) -> bool {
                self.coding.iter().any(|coding| coding.is(system, code))
            }

            /// What to show for it: its text, or else the first display among its codings, or else the first code.
            #[inline]
            pub fn display(&self) -> Option<&str> {
                let display = || self.coding.iter().find_map(|coding| coding.display.as_deref());
                self.text.as_deref().or_else(display).or_else(|| self.coding.iter().find_map(|it| it.code.as_deref()))
            }
        }

        impl Identifier {
            /// A value in a system, such as a record number and the URL of the hospital's numbering.
            pub fn new(system: impl Into<String>, value: impl Into<String>) -> Self {
                Self { system: Some(system.into()), value: Some(value.into()), ..Self::default() }
            }
        }

        impl Quantity {
            /// A number in a unit of UCUM, such as `mg/dL`. The number is an integer, an `f64`, a `Decimal`, or text,
            /// which keeps its digits.
            ///
            /// # Errors
            ///
            /// If the text is no decimal, or the float is not finite.
            pub fn ucum(number: impl TryInto<$crate::Decimal>, code: impl Into<String>) -> $crate::Result<Self> {
                let message = "a Quantity's value must be a finite number, such as -72.50 or 1.3e2";
                let value = number.try_into().map_err(|_| $crate::Error::new($crate::ErrorKind::Invalid, message))?;
                let (system, code) = (Some("http://unitsofmeasure.org".to_owned()), Some(code.into()));
                Ok(Self { value: Some(value), unit: code.clone(), system, code, ..Self::default() })
            }
        }

        impl HumanName {
            /// A family name, and the given names in their order.
            pub fn new(family: impl Into<String>, given: impl IntoIterator<Item = impl Into<String>>) -> Self {
                Self {
                    family: Some(family.into()),
                    given: given.into_iter().map(Into::into).collect(),
                    ..Self::default()
                }
            }
        }

        impl ContactPoint {
            /// A telephone number.
            pub fn phone(number: impl Into<String>) -> Self {
                Self { system: Some(ContactPointSystem::Phone), value: Some(number.into()), ..Self::default() }
            }

            /// An email address.
            pub fn email(address: impl Into<String>) -> Self {
                Self { system: Some(ContactPointSystem::Email), value: Some(address.into()), ..Self::default() }
            }
        }

        impl Period {
            /// From `start` to `end`, both included.
            pub fn new(start: impl Into<$crate::DateTime>, end: impl Into<$crate::DateTime>) -> Self {
                Self { end: Some(end.into()), ..Self::starting(start) }
            }

            /// From `start`, with no end yet.
            pub fn starting(start: impl Into<$crate::DateTime>) -> Self {
                Self { start: Some(start.into()), ..Self::default() }
            }
        }

        impl Annotation {
            /// A note with this text, which FHIR reads as Markdown.
            pub fn new(text: impl Into<String>) -> Self {
                Self { text: Some(text.into()), ..Self::default() }
            }
        }

        impl Extension {
            /// An extension with this URL and value.
            pub fn new(url: impl Into<String>, value: impl Into<ExtensionValue>) -> Self {
                Self { url: Some(url.into()), value: Some(value.into()), ..Self::default() }
            }

            #[inline]
            fn find<'a>(extensions: &'a [Self], url: &str) -> Option<&'a Self> {
                extensions.iter().find(|extension| extension.url.as_deref() == Some(url))
            }
        }
    };
}
