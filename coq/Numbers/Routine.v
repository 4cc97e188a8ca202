(** Tactics for proofs whose side conditions are linear, or are about powers of two and divisibility. *)
From Fusecert Require Export Dyadic.

Lemma transport (S : Q -> Prop) {P : Proper (Qeq ==> iff) S} x y : S x -> x == y -> S y.
Proof. intros H E. now apply (P x y E). Qed.

(** Proves [S x] from a hypothesis [S y] with [y == x]. *)
Ltac same_point :=
  match goal with H : ?S ?y |- ?S ?x => apply (transport S y x H); linear end.

Ltac divisibility :=
  first [ assumption
        | match goal with H : divides ?w ?x |- divides ?v ?x =>
            apply (divides_finer v w x H); [power_of_two | power_of_two | linear] end
        | apply divides_pow2; [power_of_two | power_of_two | linear]
        | lazymatch goal with
          | |- divides _ 0 => apply divides_0
          | |- divides _ (_ + _) => apply divides_plus; divisibility
          | |- divides _ (_ - _) => apply divides_minus; divisibility
          | |- divides _ (- _) => apply divides_opp; divisibility
          | |- divides (?k * _) (?k * _) => apply divides_scale; divisibility
          end ].

(** Proves a routine side condition: linear, dyadic, or a hypothesis up to [==]. *)
Ltac routine :=
  lazymatch goal with
  | |- _ /\ _ => split; routine
  | |- _ < _ => linear
  | |- _ <= _ => linear
  | |- _ == _ => linear
  | |- False => first [contradiction | linear]
  | |- ~ _ => intro; match goal with N : ~ _ |- _ => apply N; same_point end
  | |- pow2 _ => first [power_of_two | same_point]
  | |- divides _ _ => first [divisibility | same_point]
  | |- _ => first [assumption | same_point]
  end.

Ltac discharge H :=
  lazymatch type of H with
  | ?P -> _ =>
      let p := fresh in
      tryif assert (p : P) by routine then specialize (H p); clear p; discharge H
      else fail "this premise is not routine:" P
  | ?P <-> ?R =>
      try first [ let p := fresh in assert (p : P) by routine; apply proj1 in H; specialize (H p); clear p
                | let p := fresh in assert (p : R) by routine; apply proj2 in H; specialize (H p); clear p ]
  | _ => idtac
  end.

(** [derive (lemma x y)] proves the premises by [routine] and adds the conclusion to the context.
    If that is an equivalence with one side known, it adds the other side. *)
Tactic Notation "derive" constr(L) "as" simple_intropattern(p) :=
  let H := fresh in pose proof L as H; discharge H; revert H; intros p.
Tactic Notation "derive" constr(L) := let H := fresh in pose proof L as H; discharge H.

(** [conclude (lemma x y)] also closes the goal, which is that conclusion up to [==] or contradicts it. *)
Tactic Notation "conclude" constr(L) := derive L; first [routine | exfalso; routine].
