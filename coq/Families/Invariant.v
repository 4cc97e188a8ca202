(** The function fus is increasing and continuous, and chi says how fast it approaches a limit.

    Three properties of an ordinal are proved together, by induction: [grows], [approached] and [tops_all]. *)
From Fusecert Require Export Recursion Bachmann.

Local Coercion Pos.to_nat : positive >-> nat.

Lemma half_equal i j : i = j -> half i == half j.
Proof. now intros ->. Qed.

Lemma half_twice i j : S i = j -> half i == 2 * half j.
Proof. intros <-. linear. Qed.

Definition shortfall (F : family) (g : ordinal) (p : positive) : Q := fus F g - fus F (canonical g p).

Definition grows (F : family) (g : ordinal) : Prop := forall a k, g = Term a k Zero ->
  (d F a + k <= d F g)%nat /\ (a <> Zero -> d F a + k < d F g)%nat.

(** At p = chi(g) the shortfall is the gap after fus(g), and from there on it halves at each step. *)
Definition approached (F : family) (g : ordinal) : Prop := is_limit g ->
  (2 <= chi F g)%positive /\ forall p j, (chi F g <= p)%positive -> (j + chi F g = d F g + p)%nat ->
    shortfall F g p == half j.

Definition tops_all (F : family) (g : ordinal) : Prop := forall h, normal h -> h <o g -> fus F h < fus F g.

(** * The source *)

Lemma source_is_monomial F a k : normal a -> a <> Zero -> exists s n, source F a k = Term s n Zero.
Proof.
  intros N A. destruct (source_cases F a k N A) as [(j & _ & _ & ->)|[(e & _ & _ & _ & ->)|(_ & _ & ->)]];
    unfold omega_to; eauto.
Qed.

Lemma no_hiccup s n b : b <o omega_to (successor s) -> is_hiccup (Term s n Zero) b = false.
Proof. intros L. unfold is_hiccup. cbn [degree]. destruct (equalb_spec b (omega_to (successor s))); [ord | easy]. Qed.

Lemma below_next_power a b : b <o omega_to a -> b <o omega_to (successor a).
Proof. intros L. apply (less_trans _ _ _ L). rewrite omega_to_less. apply less_successor. Qed.

Lemma source_canonical F a k b p : normal (Term a k b) -> b <> Zero -> (2 <= p)%positive ->
  source F a k +o canonical b p = canonical (source F a k +o b) (if is_hiccup (source F a k) b then p + 1 else p).
Proof.
  intros N B P. assert (A : a <> Zero) by (intros ->; now apply finite_tail in N). destruct N as (Na & Nb & L).
  assert (Plain : forall s n, normal s -> b <o omega_to (successor s) -> Term s n Zero +o canonical b p =
    canonical (Term s n Zero +o b) (if is_hiccup (Term s n Zero) b then p + 1 else p)).
  { intros s n Ns Ls. now rewrite no_hiccup, canonical_sum by auto using fits_monomial with ord. }
  destruct (source_cases F a k Na A) as [(j & _ & _ & ->)|[(e & _ & Ne & -> & ->)|(_ & _ & ->)]].
  - now apply Plain, below_next_power.
  - now apply Plain.
  - now apply hiccup.
Qed.

Lemma power_successor_shortfall F e p : normal e ->
  fus F (omega_to (successor e)) - fus F (Term e p Zero) == 2 * half (d F e + p).
Proof. intros N. rewrite fus_power, fus_monomial, fus_successor by auto with ord. linear. Qed.

Lemma power_limit_shortfall F a p : normal a -> fus F (omega_to a) - fus F (omega_to (canonical a p)) == shortfall F a p.
Proof. intros N. unfold shortfall. rewrite !fus_power by auto with ord. linear. Qed.

Lemma absorbed_in_power e n a : e <o a -> Term e n Zero +o omega_to a = omega_to a.
Proof. apply sum_lower. Qed.

Lemma source_width_from F a k : normal a -> a <> Zero -> approached F a ->
  fus F (source F a k +o omega_to a) - fus F (source F a k) == 2 * half (d F a + k).
Proof.
  intros N A Approached. destruct (source_cases F a k N A) as [(j & _ & -> & ->)|[(e & _ & Ne & -> & ->)|(_ & L & ->)]].
  - unfold omega_to.
    rewrite sum_level, !fus_monomial, (half_twice (d F a + j) (d F a + (j + 1)%positive)) by (easy || lia). linear.
  - rewrite absorbed_in_power, power_successor_shortfall, d_successor by auto using less_successor.
    apply Qmult_comp; [easy | apply half_equal; lia].
  - unfold omega_to at 1. rewrite absorbed_in_power, power_limit_shortfall by auto using canonical_less.
    rewrite (proj2 (Approached L) _ (d F a + k - 1)%nat) by lia. apply half_twice. lia.
Qed.

(** The end of a copy is approached as the end of its source is, at half the distance. *)
Lemma next_copy_shortfall F a k p : normal a -> a <> Zero -> approached F a ->
  2 * shortfall F (Term a (k + 1) Zero) p ==
  fus F (source F a k +o omega_to a) - fus F (source F a k +o canonical (omega_to a) p).
Proof.
  intros N A Approached. pose proof (source_width_from F a k N A Approached). unfold shortfall.
  rewrite canonical_monomial, (fus_term F a k), !fus_monomial; try easy.
  - rewrite (half_twice (d F a + k) (d F a + (k + 1)%positive)) in * by lia. linear.
  - apply normal_term; auto with ord. now apply canonical_less.
Qed.

Lemma chi_table_at_least_2 F a (k : positive) rise c : (Z.pos k < rise -> 0 < c -> 2 <= chi_table F a k rise c)%Z.
Proof. unfold chi_table. destruct (is_successor a), F, (k =? 1)%positive; lia. Qed.

Lemma chi_monomial_from F a k : normal a -> a <> Zero -> grows F (Term a k Zero) ->
  Z.pos (chi F (Term a k Zero)) = chi_table F a k (rise F a k) (Z.pos (chi F a)) /\ (2 <= chi F (Term a k Zero))%positive.
Proof.
  intros N A Grows. destruct (Grows a k eq_refl) as [_ G]. specialize (G A). rewrite chi_monomial_unfold by easy.
  pose proof (chi_table_at_least_2 F a k (rise F a k) (Z.pos (chi F a))). unfold rise in *. lia.
Qed.

Lemma hiccup_has_room F x b : normal x -> is_hiccup x b = true -> grows F (x +o b) -> (3 <= chi F (x +o b))%positive.
Proof.
  intros N ->%equalb_true. unfold omega_to at 1 2. rewrite sum_absorbed.
  2: destruct x; [easy | apply less_omega_to, less_successor].
  intros Grows. destruct (Grows _ _ eq_refl) as [G _].
  rewrite chi_monomial_unfold by auto using successor_nonzero with ord.
  unfold chi_table, rise. rewrite is_successor_successor. cbn [Pos.eqb]. lia.
Qed.

(** * The induction *)

Definition invariant_below (F : family) (g : ordinal) : Prop :=
  forall h, normal h -> h <o g -> grows F h /\ approached F h /\ tops_all F h.

Lemma grows_step F g : normal g -> invariant_below F g -> grows F g.
Proof.
  intros N Below a k ->. destruct N as [N _]. destruct (is_zero_spec a) as [->|A].
  { fold (finite k). now rewrite d_zero, d_finite. }
  destruct (Below (source F a k)) as [Grows _]; auto using source_less with ord. rewrite d_monomial by easy.
  destruct (source_cases F a k N A) as [(j & _ & -> & E)|[(e & _ & Ne & -> & E)|(_ & L & E)]];
    destruct (Grows _ _ E) as [G G'].
  - specialize (G' A). lia.
  - rewrite d_successor by easy. lia.
  - destruct (Below a N (exponent_less _ _ _)) as (_ & Approached & Tops). set (p := (chi F a + k - 1)%positive) in *.
    assert (Short : shortfall F a p == half (d F a + k - 1)) by (apply (Approached L); lia).
    assert (Next : fus F (successor (canonical a p)) < fus F a)
      by auto using successor_below_limit, canonical_less with ord.
    rewrite fus_successor in Next by auto with ord.
    assert (d F a + k - 1 < d F (canonical a p))%nat by (apply half_lt_inv; unfold shortfall in Short; lra). lia.
Qed.

Lemma approached_inside F a k b : normal (Term a k b) -> b <> Zero -> invariant_below F (Term a k b) ->
  approached F (Term a k b).
Proof.
  intros N B Below L. rewrite is_limit_term in L by easy. assert (A : a <> Zero) by (intros ->; now apply finite_tail in N).
  destruct (source_precedes F a k b N A) as [Nx Lx]. destruct (Below _ Nx Lx) as (Grows & Approached & _).
  destruct (Approached (is_limit_sum _ _ L)) as [Two Short]. pose proof (d_positive F _ Nx (sum_nonzero _ _ B)).
  assert (Room : is_hiccup (source F a k) b = true -> (3 <= chi F (source F a k +o b))%positive).
  { intros Hiccup. apply hiccup_has_room; try easy. apply normal_source; [apply N | easy]. }
  rewrite chi_term, chi_after_unfold, d_term by easy.
  assert (Halved : forall p, (2 <= p)%positive -> 2 * shortfall F (Term a k b) p ==
    shortfall F (source F a k +o b) (if is_hiccup (source F a k) b then p + 1 else p)).
  { intros p P. unfold shortfall. pose proof (normal_canonical _ p N) as Np. rewrite canonical_term in * by easy.
    rewrite <- source_canonical, (fus_term F a k b), (fus_term F a k (canonical b p)) by easy. linear. }
  destruct (is_hiccup (source F a k) b); [specialize (Room eq_refl) | clear Room]; (split; [lia|]); intros p j P J;
    specialize (Halved p); rewrite (Short _ (j - 1)%nat), (half_twice _ j) in Halved by lia; apply (Qmult_inj_l _ _ 2);
    try easy; apply Halved; lia.
Qed.

Lemma approached_monomial F a k : normal a -> invariant_below F (Term a k Zero) -> approached F (Term a k Zero).
Proof.
  intros N Below [_ L]. assert (A : a <> Zero) by now intros ->. clear L.
  assert (Grows : grows F (Term a k Zero)) by now apply grows_step.
  destruct (chi_monomial_from F a k N A Grows) as [Chi Two]. split; [easy|]. intros p j P J.
  pose proof (proj2 (Grows a k eq_refl) A) as G. destruct (Below a N (exponent_less _ _ _)) as (_ & Approached & _).
  unfold chi_table, rise in Chi. destruct (Pos.eqb_spec k 1) as [->|K].
  { unfold shortfall. fold (omega_to a) in *. destruct (ordinal_cases a N) as [|[(e & Ne & ->)|L]]; [easy| |].
    - rewrite is_successor_successor, (d_successor F e) in Chi by easy.
      rewrite canonical_power_successor, power_successor_shortfall by easy. symmetry. apply half_twice. lia.
    - rewrite (proj2 L) in Chi. rewrite canonical_power_limit, power_limit_shortfall by easy.
      apply (Approached L); destruct F; lia. }
  assert (exists i, k = (i + 1)%positive) as [i ->] by (exists (k - 1)%positive; lia).
  apply (Qmult_inj_l _ _ 2); [easy|]. rewrite next_copy_shortfall by easy.
  destruct (source_cases F a i N A) as [(n & -> & -> & ->)|[(e & _ & Ne & -> & ->)|(Back & L & ->)]].
  - destruct (Below (Term a (n + 1) Zero)) as (Grows' & Approached' & _); [easy | apply less_coefficient; lia|].
    destruct (chi_monomial_from Tame a _ N A Grows') as [Chi' _]. unfold chi_table, rise in Chi'.
    destruct (Pos.eqb_spec (n + 1) 1); [lia|]. rewrite (d_monomial Tame a (n + 1 + 1)), source_tame in * by easy.
    rewrite sum_monomial with (b := canonical _ p), <- canonical_monomial by now apply canonical_less.
    unfold omega_to. rewrite sum_level, <- (half_twice (j - 1)) by lia.
    apply (Approached' (is_limit_monomial _ _ A)); destruct (is_successor a); lia.
  - rewrite is_successor_successor, (d_successor F e) in Chi by easy.
    rewrite absorbed_in_power, canonical_power_successor, sum_level, power_successor_shortfall by auto using less_successor.
    apply Qmult_comp; [easy | apply half_equal; lia].
  - assert (Chi' : (chi F (Term a (i + 1) Zero) + d F a + 1 = d F (Term a (i + 1) Zero) + chi F a)%nat).
    { rewrite (proj2 L) in Chi. destruct Back as [-> | ->]; [|destruct F]; lia. }
    clear Chi. rewrite canonical_power_limit by easy. unfold omega_to at 1 3.
    rewrite !absorbed_in_power, power_limit_shortfall, <- (half_twice (j - 1));
      [apply (Approached L); lia | lia | easy | apply canonical_rising; (easy || lia) | now apply canonical_less].
Qed.

Lemma tops_all_step F g : normal g -> invariant_below F g -> approached F g -> tops_all F g.
Proof.
  intros N Below Approached h Nh Lh.
  destruct (ordinal_cases g N) as [->|[(e & Ne & ->)|L]]; [now apply not_less_zero in Lh| |].
  - rewrite fus_successor by easy. pose proof (half_pos (d F e)). destruct (below_successor h e Nh Lh) as [Le| ->]; [|lra].
    destruct (Below e Ne (less_successor e)) as (_ & _ & Tops). specialize (Tops h Nh Le). lra.
  - destruct (canonical_cofinal g h N L Nh Lh) as [n Ln]. set (p := (chi F g + n)%positive).
    assert (Lp : h <o canonical g p) by (apply (less_trans _ _ _ Ln), canonical_rising; (easy || lia)).
    destruct (Below (canonical g p)) as (_ & _ & Tops); [auto with ord | apply canonical_less, L|].
    specialize (Tops h Nh Lp).
    assert (Short : shortfall F g p == half (d F g + n)) by (apply (Approached L); lia).
    pose proof (half_pos (d F g + n)). unfold shortfall in Short. lra.
Qed.

Theorem invariant F g : normal g -> grows F g /\ approached F g /\ tops_all F g.
Proof.
  intros N. induction N as [g N Below] using ordinal_induction.
  assert (Approached : approached F g).
  { destruct g as [|a k b]; [now intros []|].
    destruct (is_zero_spec b) as [->|B]; [now apply (approached_monomial F a k (proj1 N)) | now apply approached_inside]. }
  auto using grows_step, tops_all_step.
Qed.

(** * What follows *)

Theorem d_growth F a (k : positive) : normal a ->
  (d F a + k <= d F (Term a k Zero))%nat /\ (a <> Zero -> d F a + k < d F (Term a k Zero))%nat.
Proof. intros N. now apply (invariant F (Term a k Zero)). Qed.

Theorem chi_at_least_2 F g : normal g -> is_limit g -> (2 <= chi F g)%positive.
Proof. intros N. now apply invariant. Qed.

Theorem fus_canonical F g p j : normal g -> is_limit g -> (chi F g <= p)%positive -> (j + chi F g = d F g + p)%nat ->
  fus F g - fus F (canonical g p) == half j.
Proof. intros N L. now apply invariant. Qed.

Theorem chi_monomial F a k : normal a -> a <> Zero ->
  Z.pos (chi F (Term a k Zero)) = chi_table F a k (rise F a k) (Z.pos (chi F a)).
Proof. intros N A. now apply chi_monomial_from, invariant. Qed.

Theorem chi_after_exact F x b : normal x -> normal b ->
  Z.pos (chi_after F x b) = (Z.pos (chi F (x +o b)) - if is_hiccup x b then 1 else 0)%Z.
Proof.
  intros Nx Nb. rewrite chi_after_unfold. destruct (is_hiccup x b) eqn:Hiccup; [|lia].
  apply (hiccup_has_room F) in Hiccup; [lia | easy | apply invariant; auto with ord].
Qed.

Theorem source_width F a (k : positive) : normal a -> a <> Zero ->
  fus F (source F a k +o omega_to a) - fus F (source F a k) == 2 * half (d F a + k).
Proof. intros N A. now apply source_width_from, invariant. Qed.

Theorem fus_increasing F g h : normal g -> normal h -> g <o h -> fus F g < fus F h.
Proof. intros Ng Nh. now apply invariant. Qed.

Lemma fus_monotone F g h : normal g -> normal h -> g <=o h -> fus F g <= fus F h.
Proof. intros Ng Nh [L| ->]; [now apply Qlt_le_weak, fus_increasing | lra]. Qed.

Lemma fus_less_inv F g h : normal g -> normal h -> fus F g < fus F h -> g <o h.
Proof. intros Ng Nh L. destruct (less_or_at_least g h) as [|G]; [easy|]. apply (fus_monotone F) in G; (easy || lra). Qed.

Lemma fus_at_most_inv F g h : normal g -> normal h -> fus F g <= fus F h -> g <=o h.
Proof. intros Ng Nh L. destruct (less_or_at_least h g) as [G|]; [|easy]. apply (fus_increasing F) in G; (easy || lra). Qed.

Lemma fus_injective F g h : normal g -> normal h -> fus F g == fus F h -> g = h.
Proof.
  intros Ng Nh E. assert (g <=o h /\ h <=o g) as [] by (split; apply (fus_at_most_inv F); (easy || lra)). ord.
Qed.
