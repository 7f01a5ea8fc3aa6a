format: 1
label: "8.22.3.56"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,-1,0,3,2,-2,0,0], [-2,1,2,-1,2,2,-2,0], [-1,-1,2,1,-1,2,3,-1], [-1,1,1,1,-3,-1,-2,-2], [-1,1,2,-1,-1,-2,1,3], [-1,2,-2,2,-1,2,0,2], [-1,3,-1,-1,1,-1,2,-2]]
primitive: true
components: ["8.22.3.56"]
transpose: "8.22.3.62"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,7,-6,-8,4,-3,5], columns: [-4,-5,6,1,2,-3,-8,7]}]
transpose_witness: {rows: [7,6,3,-2,-1,4,-8,-5], columns: [-4,5,-8,3,-6,2,-7,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
