format: 1
label: "6.40.4.9"
order: 6
weight: 40
max_entry: 4
representative: [[-4,-3,-3,-2,-1,-1], [-3,-1,1,3,2,4], [-3,4,2,-3,-1,1], [-2,1,1,4,-3,-3], [-1,-2,4,-1,3,-3], [-1,3,-3,1,4,-2]]
primitive: true
components: ["6.40.4.9"]
transpose: "6.40.4.13"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,6,-1,-5,4,-2], columns: [-2,1,4,-3,-6,5]}, {rows: [2,-5,-4,-6,-1,3], columns: [-6,-4,1,-5,2,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
