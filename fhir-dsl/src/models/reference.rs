//! `Reference<T>`: one untyped struct, and its targets as a type.

macro_rules! reference {
    () => {
        /// A reference to a resource of one of the types `T`: one resource type, a tuple of them, or any.
        ///
        /// It dereferences to an [`UntypedReference`], which has the fields. The targets are checked when one is made
        /// by [`to`](Self::to) or [`to_id`](Self::to_id), and by `validate`; decoding takes what it is given.
        pub struct Reference<T = AnyResource>(UntypedReference, std::marker::PhantomData<fn() -> T>);

        impl<T> Reference<T> {
            /// A reference with this text, unchecked: `Patient/1`, an absolute URL, `urn:uuid:…` or `#contained`.
            pub fn new(reference: impl Into<String>) -> Self {
                UntypedReference { reference: Some(reference.into()), ..UntypedReference::default() }.into()
            }

            /// A reference to `resource`. It fails if that has no id.
            pub fn to<R: $crate::Resource<Version = ThisVersion>>(resource: &R) -> $crate::Result<Self>
            where
                T: $crate::CanReferTo<R>,
            {
                parts::literal_reference(R::RESOURCE_TYPE, resource.id()).map(Self::new)
            }

            /// A reference to the `R` with this id. It fails if the id is empty, `.` or `..`, or holds `/`, `?` or `#`.
            pub fn to_id<R: $crate::Resource<Version = ThisVersion>>(id: &str) -> $crate::Result<Self>
            where
                T: $crate::CanReferTo<R>,
            {
                parts::literal_reference(R::RESOURCE_TYPE, Some(id)).map(Self::new)
            }

            /// A logical reference, to whichever resource has this identifier.
            pub fn by_identifier(identifier: Identifier) -> Self {
                UntypedReference { identifier: Some(Box::new(identifier)), ..UntypedReference::default() }.into()
            }

            /// The same reference, with text to show for it.
            #[must_use]
            pub fn with_display(mut self, display: impl Into<String>) -> Self {
                self.0.display = Some(display.into());
                self
            }

            /// The same reference for an element with other targets, unchecked.
            pub fn cast<U>(self) -> Reference<U> {
                self.0.into()
            }

            /// The same reference without its targets.
            pub fn into_untyped(self) -> UntypedReference {
                self.0
            }

            /// Decodes FHIR's JSON, in UTF-8 or, after a byte-order mark, UTF-16.
            pub fn from_json(json: impl AsRef<[u8]>) -> $crate::Result<Self> {
                UntypedReference::from_json(json).map(Self::from)
            }
        }

        impl UntypedReference {
            /// The resource type that `reference` names, or else `type`.
            pub fn target_type(&self) -> Option<&str> {
                let named = self.reference.as_deref().and_then(parts::split_reference).map(|parts| parts.0);
                named.or_else(|| self.r#type.as_deref()?.rsplit('/').next())
            }

            /// The id in a relative or absolute `reference`, without any version.
            pub fn target_id(&self) -> Option<&str> {
                parts::split_reference(self.reference.as_deref()?).map(|parts| parts.1)
            }
        }

        impl<T> From<UntypedReference> for Reference<T> {
            fn from(reference: UntypedReference) -> Self {
                Self(reference, std::marker::PhantomData)
            }
        }

        impl<T> std::ops::Deref for Reference<T> {
            type Target = UntypedReference;

            fn deref(&self) -> &UntypedReference {
                &self.0
            }
        }

        impl<T> std::ops::DerefMut for Reference<T> {
            fn deref_mut(&mut self) -> &mut UntypedReference {
                &mut self.0
            }
        }

        impl<T> Clone for Reference<T> {
            fn clone(&self) -> Self {
                Self(self.0.clone(), std::marker::PhantomData)
            }
        }

        impl<T> Default for Reference<T> {
            fn default() -> Self {
                Self(UntypedReference::default(), std::marker::PhantomData)
            }
        }

        impl<T> PartialEq for Reference<T> {
            fn eq(&self, other: &Self) -> bool {
                self.0 == other.0
            }
        }

        impl<T> std::fmt::Debug for Reference<T> {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                self.0.fmt(f)
            }
        }

        impl<T> parts::Value for Reference<T> {
            fn blank(_: usize) -> Self {
                Self::default()
            }

            fn fill(&mut self, input: parts::Input<'_, '_>) -> parts::Filled {
                self.0.fill(input)
            }

            fn show(&self, viewer: parts::Viewer<'_>) {
                self.0.show(viewer);
            }
        }

        impl<T> parts::Serialize for Reference<T> {
            fn serialize<S: parts::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.0.serialize(serializer)
            }
        }

        impl<'de, T> parts::Deserialize<'de> for Reference<T> {
            fn deserialize<D: parts::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                UntypedReference::deserialize(deserializer).map(Self::from)
            }
        }
    };
}
