(** The claims about ranks hold exactly when they state the values of fus, d and chi. *)
From Fusecert Require Export Members.
From Fusecert Require Import Successor.

Local Coercion Pos.to_nat : positive >-> nat.

(** * Order types *)

Lemma order_type_ext (A B : Q -> Prop) a : (forall z, A z <-> B z) -> order_type A a -> order_type B a.
Proof. intros Same (N & f & Rising & Onto). split; [easy|]. exists f. split; [easy|]. intros z. now rewrite <- Same. Qed.

(** Two increasing enumerations of one set agree, by induction. So neither stops before the other. *)
Lemma order_type_at_most A a b : order_type A a -> order_type A b -> a <=o b.
Proof.
  intros (Na & f & Rising_f & Onto_f) (Nb & g & Rising_g & Onto_g).
  assert (Agree : forall c, normal c -> c <o a -> c <o b /\ f c == g c).
  { intros c Nc. induction Nc as [c Nc IH] using ordinal_induction. intros Lc.
    destruct (proj1 (Onto_g (f c))) as (i & Ni & Li & Ei); [apply Onto_f; now exists c|].
    destruct (less_total i c) as [L|[->|L]]; [exfalso | easy | exfalso].
    - destruct (IH i Ni L) as [_ E]; [ord|]. specialize (Rising_f i c Ni Nc L Lc). lra.
    - destruct (proj1 (Onto_f (g c))) as (j & Nj & Lj & Ej); [apply Onto_g; exists c; repeat split; (easy || ord)|].
      pose proof (Rising_g c i Nc Ni L Li). destruct (less_total j c) as [G|[->|G]]; [|lra|].
      + destruct (IH j Nj G Lj) as [_ E]. specialize (Rising_g j c Nj Nc G ltac:(ord)). lra.
      + specialize (Rising_f c j Nc Nj G Lj). lra. }
  destruct (less_or_at_least b a) as [L|]; [|easy]. destruct (Agree b Nb L). ord.
Qed.

Theorem order_type_unique A a b : order_type A a -> order_type A b -> a = b.
Proof. intros Ha Hb. pose proof (order_type_at_most A a b Ha Hb). pose proof (order_type_at_most A b a Hb Ha). ord. Qed.

(** * Ranks *)

Lemma one_plus_nonzero b : finite 1 +o b <> Zero.
Proof. now intros [? _]%sum_is_zero. Qed.

Lemma positive_is_one_plus a : normal a -> a <> Zero -> exists b, normal b /\ a = finite 1 +o b.
Proof. intros N A. apply sum_exists; [easy|]. destruct a; [easy | apply omega_to_at_most, zero_least]. Qed.

Lemma members_below F b z : normal b -> z == fus F (finite 1 +o b) -> order_type (fun t => member F t /\ t < z) b.
Proof.
  intros N E. split; [easy|]. exists (fun c => fus F (finite 1 +o c)). split.
  - intros i j Ni Nj L _. apply fus_increasing, sum_less_r; auto with ord.
  - intros t. rewrite member_range, E. split.
    + intros [(g & Ng & G & T) L]. destruct (positive_is_one_plus g Ng G) as (c & Nc & ->). exists c.
      rewrite T in L. apply fus_less_inv in L; auto with ord. now rewrite sum_less_iff in L.
    + intros (c & Nc & L & ->). auto using range_fus, one_plus_nonzero, fus_increasing, sum_less_r with ord.
Qed.

Theorem rank_is_iff F z a : rank_is (member F) z a <-> normal a /\ a <> Zero /\ z == fus F a.
Proof.
  split.
  - intros [(g & N & G & E)%member_range (b & Type_b & ->)]. destruct (positive_is_one_plus g N G) as (c & Nc & ->).
    now rewrite (order_type_unique _ _ _ Type_b (members_below F c z Nc E)).
  - intros (N & A & E). split; [apply member_range; now exists a|].
    destruct (positive_is_one_plus a N A) as (b & Nb & ->). eauto using members_below.
Qed.

Lemma rank_is_fus F a : normal a -> a <> Zero -> rank_is (member F) (fus F a) a.
Proof. intros. now apply rank_is_iff. Qed.

Theorem gap_by_rank F a r g : normal a -> fus F a <= r < fus F a + half (d F a) ->
  (gap_is (member F) r g <-> r + g == fus F a + half (d F a)).
Proof.
  intros N. rewrite <- fus_successor by easy. intros Next%(range_next F a r N). unfold gap_is.
  rewrite (next_ext _ _ _ _ (member_range F)). split; [intros Gap; exact (next_unique _ _ _ _ Gap Next) | now intros ->].
Qed.

Lemma gap_at_rank F a x m : normal a -> x == fus F a -> (gap_is (member F) x m <-> m == half (d F a)).
Proof. intros N X. pose proof (half_pos (d F a)). rewrite (gap_by_rank F a) by (easy || lra). lra. Qed.

Lemma power_of_half_iff n m k : m == half k -> (power_of_half n m <-> n == inject_Z (Z.of_nat k)).
Proof.
  intros E. rewrite half_power in E. split; [|now exists (Z.of_nat k)]. intros (i & -> & Power). rewrite Power in E.
  apply inject_Z_injective, Z.opp_inj, Z.le_antisymm; apply (Qpower.Qpower_le_compat_l_inv 2); (easy || lra).
Qed.

Theorem d_is_iff F a n : d_is (member F) a n <-> normal a /\ a <> Zero /\ n == inject_Z (Z.of_nat (d F a)).
Proof.
  split.
  - intros (x & m & (N & A & X)%rank_is_iff & Gap & Power). rewrite (gap_at_rank F a) in Gap by easy.
    now rewrite <- (power_of_half_iff n m).
  - intros (N & A & E). exists (fus F a), (half (d F a)).
    rewrite rank_is_iff, (gap_at_rank F a), (power_of_half_iff _ _ (d F a)); easy.
Qed.

Theorem chi_is_iff F a n : chi_is (member F) a n <-> normal a /\ is_limit a /\ n == inject_Z (Z.pos (chi F a)).
Proof.
  split.
  - intros (L & x & m & p & (N & _ & X)%rank_is_iff & Gap & Counts & (_ & _ & Before)%rank_is_iff).
    rewrite (gap_at_rank F a) in Gap by easy. pose proof (fus_canonical F a (chi F a) (d F a) N L ltac:(lia) eq_refl).
    assert (Same : canonical a p = canonical a (chi F a)) by (apply (fus_injective F); auto with ord; lra).
    destruct (Pos.lt_total p (chi F a)) as [Lp%(canonical_rising a)|[<-|Lp%(canonical_rising a)]]; (easy || ord).
  - intros (N & L & E). split; [easy|]. exists (fus F a), (half (d F a)), (chi F a).
    pose proof (fus_canonical F a (chi F a) (d F a) N L ltac:(lia) eq_refl).
    rewrite !rank_is_iff, (gap_at_rank F a) by easy. repeat split; auto using canonical_nonzero with ord; (apply L || lra).
Qed.

(** * Ranks in F, where F agrees with a family *)

Definition agrees_up_to (F : family) (z : Q) : Prop := forall t, t <= z -> (fusible t <-> member F t).

Lemma ord_by_family F r z a : weaksucc_is r z -> agrees_up_to F z -> rank_is (member F) z a ->
  ord_is r (left_sub (finite 1) a).
Proof.
  intros [[_ Above] Least] Agree (_ & b & Type_b & ->). rewrite left_sub_sum by (easy || apply Type_b).
  revert Type_b. apply order_type_ext. intros t. split; intros [Member L].
  - apply member_fusible in Member. split; [easy|]. apply Qnot_le_lt. intros G. specialize (Least t (conj Member G)). lra.
  - split; [apply Agree|]; (easy || lra).
Qed.

Lemma fus_by_family F a z : normal a -> agrees_up_to F z -> rank_is (member F) z (finite 1 +o a) -> fus_is a z.
Proof.
  intros N Agree Rank. assert (Fusible : fusible z) by apply (member_fusible F), Rank. split; [easy|].
  rewrite <- (left_sub_sum (finite 1) a) by easy. apply (ord_by_family F z z); try easy.
  split; [split; [easy | lra] | tauto].
Qed.
