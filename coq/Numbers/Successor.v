(** The next member of a set: it is unique, and depends on numbers only up to [==] and on sets only by their members. *)
From Coq Require Import Lqa.
From Coq Require Export Morphisms.
From Fusecert Require Export Statement.

Lemma next_unique A r z z' : next A r z -> next A r z' -> z == z'.
Proof. intros (Hz & Hrz & Hleast) (Hz' & Hrz' & Hleast'). apply Qle_antisym; auto. Qed.

Lemma next_ext (A B : Q -> Prop) r z : (forall t, A t <-> B t) -> next A r z <-> next B r z.
Proof. intros E. unfold next. now setoid_rewrite E. Qed.

#[export] Instance next_proper A {P : Proper (Qeq ==> iff) A} : Proper (Qeq ==> Qeq ==> iff) (next A).
Proof. intros r r' E z z' F. unfold next. setoid_rewrite E. now setoid_rewrite F. Qed.

#[export] Instance consecutive_proper A {P : Proper (Qeq ==> iff) A} : Proper (Qeq ==> Qeq ==> iff) (consecutive A).
Proof. intros x x' E y y' F. unfold consecutive. now rewrite E, F. Qed.

(** Every point between consecutive members has the same next member. *)
Lemma consecutive_next A x y r : consecutive A x y -> x <= r < y -> next A r y.
Proof. intros (_ & Hy & _ & Least) Hr. repeat split; try easy. intros t Ht L. apply Least; [assumption | lra]. Qed.
