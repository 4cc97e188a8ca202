(** Definition by recursion on the normal ordinals. *)
From Fusecert Require Export Order.

(** A step is local if its value at g reads the function only below g. *)
Definition local {A} (step : (ordinal -> A) -> ordinal -> A) : Prop :=
  forall u v g, normal g -> (forall h, normal h -> h <o g -> u h = v h) -> step u g = step v g.

Lemma precedes_decided h g : {precedes h g} + {~ precedes h g}.
Proof.
  unfold precedes. destruct (lessb_spec h g); [|tauto].
  destruct (normalb h) eqn:E; [left | right]; rewrite <- normalb_true, E; easy.
Qed.

Lemma recursion {A} (default : A) (step : (ordinal -> A) -> ordinal -> A) :
  local step -> {u | forall g, normal g -> u g = step u g}.
Proof.
  intros Local.
  pose (guarded g (u : forall h, precedes h g -> A) :=
    step (fun h => match precedes_decided h g with left P => u h P | right _ => default end) g).
  assert (Same : forall g, normal g -> forall p q : Acc precedes g, Fix_F _ guarded p = Fix_F _ guarded q).
  { intros g N. induction N as [g N IH] using ordinal_induction. intros [p] [q]. apply Local; [exact N|].
    intros h Nh L. destruct (precedes_decided h g); auto. }
  exists (fun g => Fix_F _ guarded (precedes_well_founded g)). intros g N. destruct (precedes_well_founded g) as [p].
  apply Local; [exact N|]. intros h Nh L. destruct (precedes_decided h g) as [|[]]; [now apply Same | easy].
Qed.
