format: 1
label: "8.25.3.124"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-3,2,2,1,1,1,1], [-2,2,-1,2,-3,1,1,1], [-2,2,2,-1,1,-3,1,1], [-1,1,-1,-1,2,2,-2,3], [-1,1,-1,-1,2,2,3,-2], [-1,1,-1,3,2,-1,-2,-2], [-1,1,3,-1,-1,2,-2,-2]]
primitive: true
components: ["8.25.3.124"]
transpose: "8.25.3.125"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [5,-6,-7,-8,-1,2,3,4], columns: [-8,7,-6,-5,4,3,-2,1]}, {rows: [2,1,-3,-4,-5,-6,-7,-8], columns: [2,1,-3,-4,-5,-6,-7,-8]}, {rows: [1,2,4,3,5,6,8,7], columns: [1,2,4,3,6,5,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
