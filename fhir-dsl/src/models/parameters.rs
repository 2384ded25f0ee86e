//! Building and reading the Parameters that operations take and give.

macro_rules! parameters {
    () => {
        impl Parameters {
            /// These parameters and one more with a value.
            #[must_use]
            pub fn with(self, name: impl Into<String>, value: impl Into<ParametersParameterValue>) -> Self {
                self.with_parameter(name, ParametersParameter { value: Some(value.into()), ..Default::default() })
            }

            /// These parameters and one more that holds a resource.
            #[must_use]
            pub fn with_resource(self, name: impl Into<String>, resource: impl Into<AnyResource>) -> Self {
                self.with_parameter(name, ParametersParameter { resource: Some(resource.into()), ..Default::default() })
            }

            /// These parameters and one more, whose parts are the parameters of `parts`.
            #[must_use]
            pub fn with_parts(self, name: impl Into<String>, parts: Self) -> Self {
                self.with_parameter(name, ParametersParameter { part: parts.parameter, ..Default::default() })
            }

            fn with_parameter(mut self, name: impl Into<String>, parameter: ParametersParameter) -> Self {
                self.parameter.push(ParametersParameter { name: Some(name.into()), ..parameter });
                self
            }
        }

        parameters!(@getters Parameters parameter "parameter");
        parameters!(@getters ParametersParameter part "part");
    };
    (@getters $name:ident $list:ident $item:literal) => {
        impl $name {
            #[doc = concat!("Every ", $item, " with this name.")]
            #[inline]
            pub fn get_all<'a>(&'a self, name: &str) -> impl Iterator<Item = &'a ParametersParameter> {
                self.$list.iter().filter(move |item| item.name.as_deref() == Some(name))
            }

            #[doc = concat!("The first ", $item, " with this name.")]
            #[inline]
            pub fn get(&self, name: &str) -> Option<&ParametersParameter> {
                self.get_all(name).next()
            }

            #[doc = concat!("The value of the first ", $item, " with this name.")]
            #[inline]
            pub fn get_value(&self, name: &str) -> Option<&ParametersParameterValue> {
                self.get(name)?.value.as_ref()
            }

            /// That value, if it is a string, a code, a URI or another type that is a `String` in Rust.
            #[inline]
            pub fn get_str(&self, name: &str) -> Option<&str> {
                use ParametersParameterValue as Value;
                match self.get_value(name)? {
                    Value::Base64Binary(text) | Value::Canonical(text) | Value::Code(text) | Value::Id(text) | Value::Markdown(text)
                    | Value::Oid(text) | Value::String(text) | Value::Uri(text) | Value::Url(text) | Value::Uuid(text) => Some(text),
                    _ => None,
                }
            }

            /// That value, if it is a boolean.
            #[inline]
            pub fn get_bool(&self, name: &str) -> Option<bool> {
                if let ParametersParameterValue::Boolean(flag) = self.get_value(name)? { Some(*flag) } else { None }
            }

            #[doc = concat!("The resource in the first ", $item, " with this name, if it is an `R`.")]
            pub fn get_resource<R: $crate::Resource<Version = ThisVersion>>(&self, name: &str) -> Option<&R> {
                self.get(name)?.resource.as_ref()?.downcast_ref()
            }
        }
    };
}
