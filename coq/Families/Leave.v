(** What a fact [leave(j, t) = (n, l)] says. Blocks.v shows that n moves then take the point at place t of any
    block B_j to place l, left of the block, and that each of them halves the gap one unit higher. *)
From Fusecert Require Import PowersOfTwo.

(** [exits f j t h l], where h is 2^-n. *)
Inductive exits : family -> nat -> Q -> Q -> Q -> Prop :=
| tame_exits_gap t p h l : pow2 p -> p / 2 < 1 - t <= p -> 0 <= t ->
    h == p / 2 -> (1 - l) * h == 1 - t -> exits Tame 0 t h l
| meek_exits_gap t p h l : pow2 p -> p / 2 < 1 - t <= p -> 0 <= t ->
    h == 1 / 2 -> l == p - 2 * (1 - t) -> exits Meek 0 t h l
| exits_lower_half f j t h l t0 h0 l0 : exits f j t0 h0 l0 ->
    t0 == 2 * t -> l0 == 2 * l -> h == h0 -> exits f (S j) t h l
| exits_upper_half f j t h l t1 h1 l1 t0 h0 l0 : exits f (S j) t1 h1 l1 -> exits f j t0 h0 l0 ->
    t1 == 2 * t - 1 -> t0 == 1 + l1 -> l0 == 2 * l -> h == h1 * h0 -> exits f (S j) t h l.

Definition leaves (f : family) (j t : Q) (moves : Z) (l : Q) : Prop :=
  exists k, j == inject_Z (Z.of_nat k) /\ exits f k t (2 ^ (- moves)) l.

#[export] Instance exits_proper f j : Proper (Qeq ==> Qeq ==> Qeq ==> iff) (exits f j).
Proof.
  assert (H : forall t h l t' h' l', t == t' -> h == h' -> l == l' -> exits f j t h l -> exits f j t' h' l').
  { intros t h l t' h' l' Et Eh El Exit. destruct Exit;
      [eapply tame_exits_gap | eapply meek_exits_gap | eapply exits_lower_half | eapply exits_upper_half];
      try eassumption; now rewrite <- ?Et, <- ?Eh, <- ?El. }
  intros t t' Et h h' Eh l l' El. split; now apply H.
Qed.

#[export] Instance leaves_proper f : Proper (Qeq ==> Qeq ==> eq ==> Qeq ==> iff) (leaves f).
Proof.
  intros j j' Ej t t' Et n _ <- l l' El. unfold leaves. setoid_rewrite Ej. setoid_rewrite Et. now setoid_rewrite El.
Qed.
