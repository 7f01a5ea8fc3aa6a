format: 1
label: "8.20.3.381"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,1,-1,2,3,-1,0], [-2,1,1,2,0,0,3,-1], [-1,0,3,0,-2,-1,-2,-1], [-1,1,-1,3,0,0,-2,2], [-1,3,0,-2,1,-2,0,1], [0,-2,2,0,1,-1,1,3], [0,-1,0,1,3,-2,-1,-2]]
primitive: true
components: ["8.20.3.381"]
transpose: "8.20.3.381"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,-8,5,6,-3,-4,-1,2], columns: [-8,-3,2,-7,6,-5,4,1]}]
transpose_witness: {rows: [2,-4,-6,-1,5,8,-3,-7], columns: [-6,7,1,8,-3,-5,-2,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
