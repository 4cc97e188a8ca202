(** What a checked line has shown, and what that means by Statement.v.

    There is one constructor for each kind of fact. It takes the arguments in the order of the certificate,
    and then the value. *)
From Fusecert Require Export Quantities.
From Fusecert Require Import Leave Spine.
Import ListNotations.

Inductive fact :=
| Fusible (z : number) (yes : bool)
| Tree (z : number) (t : tree) (levels : Z)
| Value (t : tree) (z : number)
| Valid (x y : number) (yes : bool)
| Fuse (x y z : number)
| Height (z n : number) (yes : bool)
| Hmin (z n : number)
| Hmax (z n : number)
| CountHeight (n size : number)
| Succ (r z : number)
| WeakSucc (r z : number)
| Pred (z p : number)
| Gap (r g : number)
| GapBound (r g : number) (yes : bool)
| Limit (z : number) (yes : bool)
| Ord (r : number) (a : ordinal)
| Fus (a : ordinal) (z : number)
| ConjectureAll (yes : bool)
| ConjectureGrid (D : number) (yes : bool)
| Agree (D r : number) (yes : bool)
| Count (D r size : number)
| LastGap (n x : number)
| MaxGap (r g : number)
| MaxGapBound (r g : number) (yes : bool)
| Wild (z : number) (yes : bool)
| LeastWild (z : number)
| Member (f : family) (z : number) (yes : bool)
| FamilySucc (f : family) (r z : number)
| FamilyGap (f : family) (r g : number)
| FamilyOrd (f : family) (z : number) (a : ordinal)
| FamilyFus (f : family) (a : ordinal) (z : number)
| FamilyD (f : family) (a : ordinal) (n : number)
| FamilyChi (f : family) (a : ordinal) (n : number)
| Leave (f : family) (j t : number) (moves : Z) (l : number)
| Top (a b c : ordinal)
| Cost (s e : ordinal) (n : number)
| Less (a b : ordinal) (yes : bool)
| Equal (a b : ordinal) (yes : bool)
| Seq (a : ordinal) (n : number) (b : ordinal)
| Sum (a b c : ordinal)
| Product (a b c : ordinal)
| Power (a b c : ordinal)
| NSum (a b c : ordinal)
| NProd (a b c : ordinal)
| LSub (b a c : ordinal)
| Descent (a b : ordinal) (runs : list (positive * positive))
| Descends (a b : ordinal) (k : number) (yes : bool)
| Hardy (a : ordinal) (n v : number)
| Fgh (a : ordinal) (n v : number)
| FghEps0 (n v : number)
| NumberLess (x y : number) (yes : bool)
| NumberEqual (x y : number) (yes : bool)
| Compare (s t : quantity) (strict : bool).

Definition holds (p : fact) : Prop :=
  match p with
  | Fusible z yes => decides yes (fusible z)
  | Tree z t levels => value_is t z /\ levels = Z.of_nat (height t)
  | Value t z => value_is t z
  | Valid x y yes => decides yes (valid_fuse x y)
  | Fuse x y z => fuse_is x y z
  | Height z n yes => decides yes (has_height z n)
  | Hmin z n => hmin_is z n
  | Hmax z n => hmax_is z n
  | CountHeight n size => count_height_is n size
  | Succ r z => succ_is fusible r z
  | WeakSucc r z => weaksucc_is r z
  | Pred z p => pred_is z p
  | Gap r g => gap_is fusible r g
  | GapBound r g yes => decides yes (gap_at_most r g)
  | Limit z yes => decides yes (limit z)
  | Ord r a => ord_is r a
  | Fus a z => fus_is a z
  | ConjectureAll yes => decides yes conjecture
  | ConjectureGrid D yes => decides yes (conjecture_on_grid D)
  | Agree D r yes => decides yes (agree D r)
  | Count D r size => count_is D r size
  | LastGap n x => lastgap_is n x
  | MaxGap r g => maxgap_is r g
  | MaxGapBound r g yes => decides yes (maxgap_at_most r g)
  | Wild z yes => decides yes (wild z)
  | LeastWild z => leastwild_is z
  | Member f z yes => decides yes (member f z)
  | FamilySucc f r z => succ_is (member f) r z
  | FamilyGap f r g => gap_is (member f) r g
  | FamilyOrd f z a => rank_is (member f) z a
  | FamilyFus f a z => rank_is (member f) z a
  | FamilyD f a n => d_is (member f) a n
  | FamilyChi f a n => chi_is (member f) a n
  | Leave f j t moves l => leaves f j t moves l
  | Top a b c => top_is a b c
  | Cost s e n => cost_is s e n
  | Less a b yes => decides yes (less a b)
  | Equal a b yes => decides yes (a = b)
  | Seq a n b => seq_is a n b
  | Sum a b c => sum a b = c
  | Product a b c => product_is a b c
  | Power a b c => power_is a b c
  | NSum a b c => natural_sum a b = c
  | NProd a b c => natural_product a b = c
  | LSub b a c => lsub_is b a c
  | Descent a b runs => descent_is a b runs
  | Descends a b k yes => decides yes (descends a b k)
  | Hardy a n v => hardy_is a n v
  | Fgh a n v => fgh_is a n v
  | FghEps0 n v => fgh_eps0_is n v
  | NumberLess x y yes => decides yes (x < y)
  | NumberEqual x y yes => decides yes (x == y)
  | Compare s t strict => (if strict then is_smaller else is_no_larger) (meant s) (meant t)
  end.

(** * Facts as plain data *)

Inductive field :=
| NumberField (x : number)
| OrdinalField (a : ordinal)
| TruthField (yes : bool)
| FamilyField (f : family)
| IntegerField (n : Z)
| TreeField (t : tree)
| QuantityField (e : quantity)
| RunsField (runs : list (positive * positive)).

Section View.
  Local Notation N := NumberField.
  Local Notation O := OrdinalField.
  Local Notation T := TruthField.
  Local Notation F := FamilyField.

  (** A tag that tells the kinds apart, and the fields. *)
  Definition view (p : fact) : positive * list field :=
    match p with
    | Fusible z yes => (1, [N z; T yes])
    | Tree z t levels => (2, [N z; TreeField t; IntegerField levels])
    | Value t z => (3, [TreeField t; N z])
    | Valid x y yes => (4, [N x; N y; T yes])
    | Fuse x y z => (5, [N x; N y; N z])
    | Height z n yes => (6, [N z; N n; T yes])
    | Hmin z n => (7, [N z; N n])
    | Hmax z n => (8, [N z; N n])
    | CountHeight n size => (9, [N n; N size])
    | Succ r z => (10, [N r; N z])
    | WeakSucc r z => (11, [N r; N z])
    | Pred z p => (12, [N z; N p])
    | Gap r g => (13, [N r; N g])
    | GapBound r g yes => (14, [N r; N g; T yes])
    | Limit z yes => (15, [N z; T yes])
    | Ord r a => (16, [N r; O a])
    | Fus a z => (17, [O a; N z])
    | ConjectureAll yes => (18, [T yes])
    | ConjectureGrid D yes => (19, [N D; T yes])
    | Agree D r yes => (20, [N D; N r; T yes])
    | Count D r size => (21, [N D; N r; N size])
    | LastGap n x => (22, [N n; N x])
    | MaxGap r g => (23, [N r; N g])
    | MaxGapBound r g yes => (24, [N r; N g; T yes])
    | Wild z yes => (25, [N z; T yes])
    | LeastWild z => (26, [N z])
    | Member f z yes => (27, [F f; N z; T yes])
    | FamilySucc f r z => (28, [F f; N r; N z])
    | FamilyGap f r g => (29, [F f; N r; N g])
    | FamilyOrd f z a => (30, [F f; N z; O a])
    | FamilyFus f a z => (31, [F f; O a; N z])
    | FamilyD f a n => (32, [F f; O a; N n])
    | FamilyChi f a n => (33, [F f; O a; N n])
    | Leave f j t moves l => (34, [F f; N j; N t; IntegerField moves; N l])
    | Top a b c => (35, [O a; O b; O c])
    | Cost s e n => (36, [O s; O e; N n])
    | Less a b yes => (37, [O a; O b; T yes])
    | Equal a b yes => (38, [O a; O b; T yes])
    | Seq a n b => (39, [O a; N n; O b])
    | Sum a b c => (40, [O a; O b; O c])
    | Product a b c => (41, [O a; O b; O c])
    | Power a b c => (42, [O a; O b; O c])
    | NSum a b c => (43, [O a; O b; O c])
    | NProd a b c => (44, [O a; O b; O c])
    | LSub b a c => (45, [O b; O a; O c])
    | Descent a b runs => (46, [O a; O b; RunsField runs])
    | Descends a b k yes => (47, [O a; O b; N k; T yes])
    | Hardy a n v => (48, [O a; N n; N v])
    | Fgh a n v => (49, [O a; N n; N v])
    | FghEps0 n v => (50, [N n; N v])
    | NumberLess x y yes => (51, [N x; N y; T yes])
    | NumberEqual x y yes => (52, [N x; N y; T yes])
    | Compare s t strict => (53, [QuantityField s; QuantityField t; T strict])
    end%positive.
End View.

Definition tag (p : fact) : positive := let (t, _) := view p in t.
Definition fields (p : fact) : list field := let (_, l) := view p in l.

Fixpoint all_normal (l : list field) : Prop :=
  match l with [] => True | OrdinalField a :: r => normal a /\ all_normal r | _ :: r => all_normal r end.

(** A fact is kept only if its ordinals are in normal form. *)
Definition established (p : fact) : Prop := holds p /\ all_normal (fields p).
