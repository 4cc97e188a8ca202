(** The spine of an ordinal is its canonical descent with the tame chi as the parameter at each limit.
    These are the meanings of the facts tame.top and tame.cost, which are only ever premises. *)
From Fusecert Require Export Recursion.

(** [top_is a b s]: s is the greatest ordinal on the spine of a that is at most b. *)
Inductive top_is : ordinal -> ordinal -> ordinal -> Prop :=
| top_reached a b : a <=o b -> top_is a b a
| top_lower a b s : b <o a -> top_is (canonical a (chi Tame a)) b s -> top_is a b s.

(** [cost_is s e n]: adding w^e to p adds n to d(w^p), if s is the top below e of the last exponent of p. *)
Definition cost_is (s e : ordinal) (n : Q) : Prop :=
  forall p, normal p -> p <> Zero -> multiple e p -> top_is (last_exponent p) e s ->
  inject_Z (Z.of_nat (d Tame (omega_to (p +o omega_to e)))) == inject_Z (Z.of_nat (d Tame (omega_to p))) + n.

#[export] Instance cost_is_proper s e : Proper (Qeq ==> iff) (cost_is s e).
Proof. intros n m E. unfold cost_is. now setoid_rewrite E. Qed.
