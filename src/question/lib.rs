//! The attribute that makes a function of the worker a typed method of the JavaScript class `WorkerApi`.

use heck::{ToLowerCamelCase, ToUpperCamelCase};
use proc_macro::TokenStream;
use quote::{format_ident, quote};
use syn::{FnArg, ItemFn, PathArguments, ReturnType, Type, parse_macro_input};

/// A question takes the cache, the meter and then arguments of its own, and returns a result whose error converts to a
/// `Failure`. For example,
///
/// ```text
/// fn way_count(cache: &mut Cache, meter: &WorkMeter, amount: String) -> Result<WayCount>
/// ```
///
/// becomes, in TypeScript,
///
/// ```text
/// wayCount(args: [Problem, string]): Reply<WayCount>
/// ```
#[proc_macro_attribute]
pub fn question(_: TokenStream, item: TokenStream) -> TokenStream {
    let function = parse_macro_input!(item as ItemFn);
    let name = &function.sig.ident;
    let js_name = name.to_string().to_lower_camel_case();
    // tsify declares only named types, so the arguments and the reply each get a name.
    let [arguments, reply] =
        ["Arguments", "Reply"].map(|suffix| format_ident!("{}{suffix}", js_name.to_upper_camel_case()));
    let types: Vec<&Type> = function.sig.inputs.iter().skip(2).map(type_of).collect();
    let names: Vec<_> = (0..types.len()).map(|i| format_ident!("argument_{i}")).collect();
    let value = value_type(&function.sig.output);
    quote! {
        #function

        #[derive(serde::Deserialize, tsify::Tsify)]
        pub struct #arguments((crate::Problem, #(#types),*));

        #[derive(serde::Serialize, tsify::Tsify)]
        pub struct #reply(crate::Reply #value);

        // wasm_bindgen needs a plain name for the type, and this block keeps the import out of the module.
        const _: () = {
            use crate::WorkerApi;

            #[wasm_bindgen::prelude::wasm_bindgen]
            impl WorkerApi {
                #[wasm_bindgen(js_name = #js_name)]
                pub fn #name(
                    &mut self,
                    args: tsify::Ts<#arguments>,
                ) -> std::result::Result<tsify::Ts<#reply>, wasm_bindgen::JsError> {
                    let #arguments((problem, #(#names),*)) = args.to_rust()?;
                    let reply = self.ask(problem, |cache, meter| #name(cache, meter, #(#names),*));
                    Ok(tsify::Ts::from_rust(&#reply(reply))?)
                }
            }
        };
    }
    .into()
}

fn type_of(argument: &FnArg) -> &Type {
    let FnArg::Typed(typed) = argument else { panic!("a question is not a method") };
    &typed.ty
}

/// The `<T>` of a return type such as `Result<T>`.
fn value_type(output: &ReturnType) -> &PathArguments {
    if let ReturnType::Type(_, result) = output
        && let Type::Path(result) = &**result
        && let Some(segment) = result.path.segments.last()
    {
        return &segment.arguments;
    }
    panic!("a question returns a result")
}
