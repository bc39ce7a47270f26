// The events that `routing` and `effect-routing` deliver. They know nothing of the services.
export abstract class AppEvent {
  constructor(readonly id: string) {}
}
export class DocumentSaved extends AppEvent {}
export class DocumentDeleted extends AppEvent {}
export class MailQueued extends AppEvent {
  constructor(
    id: string,
    readonly to: string,
  ) {
    super(id)
  }
}
