// A view with state or transitions of its own adds their types to these, in model/types.d.ts.
interface ViewState {}
interface ViewTransitions {}
