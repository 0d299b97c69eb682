// The bundler copies the whole API for each module that imports it as a namespace. Done fifty times, that would take a fifth of
// the time to activate, so it is done once, here.
export * as vscode from 'vscode';
