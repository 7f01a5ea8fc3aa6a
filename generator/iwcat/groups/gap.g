# What iwcat asks of GAP. Permutations come and go as lists of the images of 0, 1, ...

AsLine := function(value)
  local line;
  line := ShallowCopy(String(value));
  RemoveCharacters(line, "\n");
  return line;
end;

FromImages := images -> PermList(images + 1);

HasSmallGroupIds := order -> Number([order], IdGroupsAvailable);

# It is 0 where the library does not tell.
SmallGroupCount := function(order)
  if NumberSmallGroupsAvailable(order) then return NumberSmallGroups(order); fi;
  return 0;
end;

SmallGroupNumber := generators -> IdGroup(Group(List(generators, FromImages)))[2];

# Of the library's own copy of the group, and with the random choices reset, so that an ID has one description.
SmallGroupStructure := function(order, number)
  Reset(GlobalMersenneTwister, 1);
  Reset(GlobalRandomSource, 1);
  return [StructureDescription(SmallGroup(order, number))];
end;

# Elements that take the point 0 beyond `rows` and have the given square, at least one from each conjugacy class.
# Each class meets a Sylow 2-subgroup. The classes of that are lifted down a central series, one factor of order 2
# at a time, and those with the wrong square are dropped at once, so the work follows the number that is wanted.
SwapsWithSquare := function(generators, rows, square)
  local sylow, toPc, fromPc, pcgs, kept, wanted, classes, depth, lifted, class, x, moving, pivot, fixing;
  sylow := SylowSubgroup(Group(List(generators, FromImages)), 2);
  toPc := IsomorphismPcGroup(sylow);
  fromPc := element -> PreImagesRepresentative(toPc, element);
  pcgs := PcgsPCentralSeriesPGroup(Image(toPc));
  wanted := Image(toPc, FromImages(square));
  kept := Last(IndicesPCentralNormalStepsPGroup(pcgs){[1, 2]}) - 1;
  # A class is an element, and generators of its centralizer modulo the rest of the series.
  classes := [[One(wanted), []]];
  for depth in [1 .. Length(pcgs)] do
    lifted := [];
    for class in classes do
      x := class[1];
      if DepthOfPcElement(pcgs, x^2 / wanted) > depth then
        moving := List(class[2], c -> DepthOfPcElement(pcgs, Comm(x, c)) = depth);
        if true in moving then
          pivot := Last(Positions(moving, true));
          fixing := ShallowCopy(class[2]);
          fixing{Positions(moving, true)} := fixing{Positions(moving, true)} * class[2][pivot];
          Remove(fixing, pivot);
          Add(lifted, [x, Concatenation(fixing, [pcgs[depth]])]);
        else
          fixing := Concatenation(class[2], [pcgs[depth]]);
          Append(lifted, [[x, fixing], [x * pcgs[depth], fixing]]);
        fi;
      fi;
    od;
    classes := lifted;
    if depth = kept then  # all that lies deeper is in the Frattini subgroup, and swaps nothing
      classes := Filtered(classes, class -> 1 ^ fromPc(class[1]) > rows);
    fi;
  od;
  return List(classes, class -> ListPerm(fromPc(class[1]), Length(square)) - 1);
end;
