(** The heights of the trees of a number. They form an interval, which answers a question in section 8 of the paper. *)
From Fusecert Require Export Round.

Local Notation "# n" := (inject_Z (Z.of_nat n)) (at level 1, format "# n").

Lemma natural_S n : #(S n) == #n + 1.
Proof. now rewrite Nat2Z.inj_succ, <- Z.add_1_r, inject_Z_plus. Qed.

Lemma natural_le k n : (k <= n)%nat <-> #k <= #n.
Proof. rewrite <- Zle_Qle. lia. Qed.

Definition tree_of_height (n : nat) (z : Q) : Prop := exists t, value_is t z /\ height t = n.
Definition tree_up_to (n : nat) (z : Q) : Prop := exists k, (k <= n)%nat /\ tree_of_height k z.

Lemma leaf_height z : z == 0 -> tree_of_height 0 z.
Proof. exists Leaf. now repeat constructor. Qed.

Lemma node_height j k x y z : tree_of_height j x -> tree_of_height k y -> -1 < x - y < 1 -> 2 * z == x + y + 1 ->
  tree_of_height (S (Nat.max j k)) z.
Proof.
  intros (s & Hs & <-) (t & Ht & <-) V%valid_fuse_iff E. exists (Node s t). split; [|reflexivity].
  apply (value_node s t x y); trivial. unfold fuse. linear.
Qed.

Lemma node_up_to n x y z : tree_up_to n x -> tree_up_to n y -> -1 < x - y < 1 -> 2 * z == x + y + 1 -> tree_up_to (S n) z.
Proof. intros (j & ? & ?) (k & ? & ?) V E. exists (S (Nat.max j k)). split; [lia | now apply (node_height j k x y)]. Qed.

Lemma node_exactly n x y z : tree_of_height n x -> tree_up_to n y -> -1 < x - y < 1 -> 2 * z == x + y + 1 ->
  tree_of_height (S n) z.
Proof. intros ? (k & ? & ?) V E. replace n with (Nat.max n k) by lia. now apply (node_height n k x y). Qed.

Lemma fusible_has_tree z : fusible z -> exists n, tree_of_height n z.
Proof.
  revert z. apply fusible_ordered_ind; [eauto using leaf_height|].
  intros x y z _ [j Hx] _ [k Hy] V E. eexists. apply (node_height j k x y); trivial. lra.
Qed.

(** * What a tree shows *)

(** The conditions for a tree of height at most n. *)
Definition allows (n : nat) (z : Q) : Prop := fusible z /\ divides (half n) z /\ 2 * z <= #n.

Lemma allows_later k n z : (k <= n)%nat -> allows k z -> allows n z.
Proof.
  intros L (Hz & D & B). apply natural_le in L as L'. repeat split; [trivial | now apply (divides_half_finer k) | lra].
Qed.

Lemma higher_part n x y z : allows n x -> allows n y -> fusible (x + half (S n)) -> -1 < x - y < 1 -> 2 * z == x + y + 1 ->
  allows (S n) z /\ fusible (z + half (S (S n))).
Proof.
  intros (Hx & Dx & Bx) (Hy & Dy & By) Hx' V E. pose proof (divides_1 n). pose proof (half_pos n).
  derive (divides_lt (half n) (x - y) 1). derive (divides_halve n (x + y + 1)). pose proof (natural_S n).
  repeat split; [conclude (fuse_fusible x y z) | same_point | lra |].
  apply (fuse_fusible (x + half (S n)) y); routine.
Qed.

Lemma tree_conditions n z : tree_of_height n z -> allows n z /\ fusible (z + half (S n)).
Proof.
  intros (t & Ht & <-). induction Ht as [z E|s t x y z _ [Fx Nx] _ [Fy Ny] V%valid_fuse_iff E]; cbn [height].
  - pose proof fusible_0 as H0. pose proof (fusible_plus_half 0 H0). pose proof (divides_0 (half 0)).
    unfold allows. change #0 with 0. repeat split; first [same_point | lra].
  - unfold fuse in E. destruct (Nat.max_spec (height s) (height t)) as [[L ->]|[L ->]].
    + apply (higher_part _ y x); trivial; [apply (allows_later (height s)); [lia|trivial] | linear..].
    + apply (higher_part _ x y); trivial; [now apply (allows_later (height t)) | linear].
Qed.

(** * The conditions give a tree *)

Lemma up_to_allows n z : tree_up_to n z -> allows n z.
Proof. intros (k & L & [H _]%tree_conditions). now apply (allows_later k). Qed.

Lemma zero_up_to n z : z == 0 -> tree_up_to n z.
Proof. exists O. split; [lia | now apply leaf_height]. Qed.

(** The last half unit below n/2 is full. *)
Lemma top_tree n z : divides (half (S n)) z -> #n <= 2 * z <= #n + 1 -> tree_up_to (S n) z.
Proof.
  revert z. induction n as [|n IH]; intros z D B.
  - change #0 with 0 in B. destruct (Qlt_le_dec 0 z); [|apply zero_up_to; lra].
    derive (divides_lt (half 1) 0 z). apply (node_up_to 0 0 0); try apply zero_up_to; linear.
  - rewrite natural_S in B. pose proof (divides_1 (S n)).
    assert (Dn : divides (half (S n)) (#n / 2)) by apply divides_halve, divides_integer.
    assert (Dh : divides (half (S n)) (1 / 2)) by apply divides_halve, divides_1.
    assert (Dz : divides (half (S n)) (2 * z)) by (destruct D as [i D]; exists i; linear).
    destruct (Qlt_le_dec (2 * z) (#n + 1 + 1 / 2)).
    + apply (node_up_to _ (#n / 2) (2 * z - 1 - #n / 2)); try apply IH; routine.
    + apply (node_up_to _ (#n / 2 + 1 / 2) (2 * z - 1 - (#n / 2 + 1 / 2))); try apply IH; routine.
Qed.

Lemma parts_below n z : fusible z -> 0 < z -> divides (half (S (S n))) z -> exists a b,
  fusible a /\ fusible b /\ divides (half (S n)) a /\ divides (half (S n)) b /\ -1 < a - b < 1 /\ 2 * z == a + b + 1.
Proof.
  intros Hz Hpos [i D]. pose proof (half_le_1 n). apply grid_parts; try routine. exists i. linear.
Qed.

Theorem low_tree n z : tree_up_to n z <-> allows n z.
Proof.
  split; [apply up_to_allows|]. revert z.
  induction n as [|n IH]; intros z (Hz & D & B); pose proof (fusible_nonnegative z Hz).
  { change #0 with 0 in B. apply zero_up_to. lra. }
  rewrite natural_S in B. destruct (Qlt_le_dec (2 * z) #n) as [L|]; [|apply top_tree; routine].
  destruct (Qlt_le_dec 0 z); [|apply zero_up_to; lra]. destruct n as [|n]; [change #0 with 0 in L; lra|].
  derive (parts_below n z) as (a & b & ? & ? & ? & ? & ? & ?).
  apply (node_up_to _ a b); trivial; apply IH; unfold allows; routine.
Qed.

(** One part of z + 2^-(n+3) lies between two points of the grid of n + 1. It is rounded down. *)
Lemma exact_step n z a b :
  (forall x, allows (S n) x -> fusible (x + half (S (S n))) -> tree_of_height (S n) x) ->
  2 * z <= #(S n) -> fusible a -> fusible b -> -1 < a - b < 1 -> 2 * z + half (S (S n)) == a + b + 1 ->
  divides (half (S n)) (2 * z) -> divides (half (S n)) b -> tree_of_height (S (S n)) z.
Proof.
  intros IH B Ha Hb V E Dz Db. pose proof (divides_1 (S n)). pose proof (half_le_1 (S n)). pose proof (half_pos n).
  set (x := 2 * z - 1 - b). assert (Ex : x == 2 * z - 1 - b) by reflexivity.
  assert (Dx : divides (half (S n)) x) by (unfold x; routine). clearbody x.
  derive (round a (half (S n)) x) as Hx. destruct (Qlt_le_dec (b - x) 1).
  - apply (node_exactly _ x b); [apply IH | apply low_tree | ..]; unfold allows; routine.
  - derive (divides_lt (half (S n)) (b - x) (1 + half (S n))).
    assert (divides (half (S n)) (1 / 2)) by apply divides_halve, divides_1.
    apply fusible_plus_half in Hx, Ha. assert (F : allows (S n) (x + 1 / 2)) by (unfold allows; routine).
    apply (node_exactly _ (x + 1 / 2) (x + 1 / 2)); [apply IH | apply low_tree | ..]; routine.
Qed.

Lemma conditions_give_tree n z : allows n z -> fusible (z + half (S n)) -> tree_of_height n z.
Proof.
  revert z. induction n as [|n IH]; intros z F Next; destruct (proj2 (low_tree _ z) F) as (k & Lk & T).
  { now replace O with k by lia. }
  destruct (Nat.eq_dec k (S n)) as [<-|Ne]; [assumption|].
  destruct (up_to_allows n z) as (Hz & D & B); [exists k; split; [lia|trivial]|]. clear F Lk T Ne k.
  apply fusible_nonnegative in Hz. pose proof (half_pos n). destruct n as [|n].
  { change #0 with 0 in B. apply fusible_zero_or_half in Next. exfalso. linear. }
  derive (parts_below (S n) (z + half (S (S (S n))))) as (a & b & Ha & Hb & Da & Db & V & E).
  assert (Dz : divides (half (S n)) (2 * z)) by (apply (transport _ (z + z)); routine).
  destruct (divides_parity _ _ Db) as [Even|Odd];
    [revert Even | revert Odd]; setoid_replace (2 * half (S (S n))) with (half (S n)) by linear; intros Db'.
  - apply (exact_step n z a b); trivial. linear.
  - apply (exact_step n z b a); trivial; [linear..|]. pose proof (divides_1 (S n)).
    apply (transport _ (2 * z + half (S n) - 1 - (b + half (S (S n))))); routine.
Qed.

(** * The theorem *)

Theorem height_criterion n z :
  (exists t, value_is t z /\ height t = n) <->
  fusible z /\ divides (half n) z /\ 2 * z <= #n /\ fusible (z + half (S n)).
Proof. generalize (tree_conditions n z) (conditions_give_tree n z). unfold allows, tree_of_height. tauto. Qed.

(** The last condition holds up to some n. *)
Lemma near_member_earlier k n z : (k <= n)%nat -> divides (half k) z ->
  fusible (z + half (S n)) -> fusible (z + half (S k)).
Proof.
  intros L%half_antitone D Next. pose proof (half_pos n). pose proof (half_le_1 k).
  apply (round _ (half (S k)) _ Next); routine.
Qed.

(** A number has trees of all heights between two that it has. *)
Theorem heights_are_an_interval z s t n : value_is s z -> value_is t z -> (height s <= n <= height t)%nat ->
  exists u, value_is u z /\ height u = n.
Proof.
  intros Hs Ht [Low High].
  destruct (tree_conditions (height s) z) as [F _]; [now exists s|]. apply (allows_later _ n) in F; trivial.
  destruct (tree_conditions (height t) z) as [_ Next]; [now exists t|].
  apply conditions_give_tree; trivial. apply (near_member_earlier n (height t)); trivial. apply F.
Qed.
